package org.rowcol.backend.simulator;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rowcol.core.api.Artwork;
import org.rowcol.core.api.Levels;
import org.rowcol.core.api.Run;
import org.rowcol.core.api.Session;
import org.rowcol.core.testkit.Contracts;
import org.rowcol.core.testkit.MemoryOutput;
import org.rowcol.core.text.SettingsMap;
import org.rowcol.test.support.Runs;

class SimulatorBackendTest {
  private static MemoryOutput show(Run run, String effects) throws IOException {
    MemoryOutput output = new MemoryOutput();
    try (Session session =
        new SimulatorBackend().open(SettingsMap.of("simulator.effects=" + effects))) {
      session.show(run, output);
    }
    return output;
  }

  private static BufferedImage image(MemoryOutput output, String name) throws IOException {
    return ImageIO.read(new ByteArrayInputStream(output.bytes(name)));
  }

  private static int green(BufferedImage image, double x, double y) {
    return (image.getRGB((int) (x * image.getWidth()), (int) (y * image.getHeight())) >> 8) & 0xff;
  }

  private static Map<String, String> json(MemoryOutput output) {
    String pair = "\"(\\w+)\": (null|-?\\d+(?:\\.\\d+)?(?:e-?\\d+)?)";
    String text = output.text("report.json");
    assertTrue(text.matches("\\{\n(  " + pair + ",\n)+  " + pair + "\n}\n"), text);
    return Pattern.compile(pair)
        .matcher(text)
        .results()
        .collect(Collectors.toMap(found -> found.group(1), found -> found.group(2)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "dynamics,electrodes"})
  void keepsTheContract(String effects) {
    Contracts.check(new SimulatorBackend(), "simulator.effects=" + effects);
  }

  @Test
  void writesTheClosedFormsOfAltAndPleshko() throws IOException {
    MemoryOutput output =
        show(
            Runs.of(new Levels(16, 2, (row, column) -> column), "panel.threshold=2 scan.rate=50"),
            "none");

    List<String> lines = output.text("rms.csv").lines().toList();
    assertEquals(Collections.nCopies(16, "2,2.581988897"), lines);
    Map<String, String> json = json(output);
    assertEquals(Math.sqrt(5.0 / 3), Double.parseDouble(json.get("selection_ratio")), 1e-12);
    assertEquals(0.04, Double.parseDouble(json.get("cycle_s")), 1e-12);
    assertEquals(
        List.of("1", "32", "4", "null", "null"),
        Stream.of("format", "slots", "column_levels", "flicker_db", "power_w")
            .map(json::get)
            .toList());
  }

  @Test
  void reportsEveryFigureWithBothEffects() throws IOException {
    MemoryOutput output = show(Runs.random(1, "panel=tn-32x32 gray=frc"), "dynamics,electrodes");

    Map<String, String> json = json(output);
    String keys =
        "format selection_ratio selection_ratio_limit on_rms_v off_rms_v supply_v row_peak_v column_peak_v row_levels column_levels dc_max_v slots cycle_s shortest_slot_s contrast flicker_db streak_percent crosstalk_percent power_w";
    assertTrue(json.keySet().containsAll(List.of(keys.split(" "))));
    assertFalse(json.containsValue("null"));
    assertTrue(
        output
            .summaries()
            .keySet()
            .containsAll(
                List.of("Contrast", "Flicker", "Streaks", "Response", "Crosstalk", "Power")));
    assertEquals(640, image(output, "crosstalk.png").getWidth());
    assertEquals(32, output.text("crosstalk.csv").lines().count());
  }

  @Test
  void whatIsNotFiniteIsNull() throws IOException {
    Run analog = Runs.random(1, "panel=tn-32x32 scheme=mla gray=am-split");
    assertEquals("null", json(show(analog, "none")).get("column_levels"));
    assertEquals(
        "null",
        json(show(Runs.random(1, "panel.rows=1 panel.columns=2"), "dynamics"))
            .get("selection_ratio"));
  }

  @ParameterizedTest
  @CsvSource({"light, 1", "dark, -1"})
  void drawsOnAsTheModeSays(String mode, int sign) throws IOException {
    Run run =
        Runs.of(
            new Levels(8, 16, (row, column) -> row < 4 && column < 8 ? 1 : 0),
            "panel.mode=" + mode);

    BufferedImage panel = image(show(run, "none"), "panel.png");

    assertEquals(List.of(640, 320), List.of(panel.getWidth(), panel.getHeight()));
    assertTrue(sign * (green(panel, 0.1, 0.2) - green(panel, 0.9, 0.2)) > 120);
    assertEquals(green(panel, 0.9, 0.2), green(panel, 0.1, 0.8));
  }

  @Test
  void mergesTheStripesOfAColourPanel() throws IOException {
    Run run =
        Runs.of(
            new Levels(2, 3 * 700, (row, column) -> column / 3 % 3 == column % 3 ? 1 : 0),
            "panel.color=rgb");

    BufferedImage panel = image(show(run, "none"), "panel.png");

    // An off stripe passes 5.95 % of the light, which sRGB stores as 69.
    assertEquals(700, panel.getWidth());
    assertArrayEquals(
        new int[] {0xffff4545, 0xff45ff45, 0xff4545ff}, panel.getRGB(0, 1, 3, 1, null, 0, 3));
  }

  @Test
  void drawsAnInputsOwnShapes() throws IOException {
    Run run = Runs.ofInput("digits:17", "scheme=correlation");
    Artwork artwork = run.artwork().orElseThrow();

    BufferedImage panel = image(show(run, "none"), "panel.png");

    int lit = 0;
    for (Artwork.Outline outline : artwork.outlines()) {
      double x = outline.corners().stream().mapToDouble(Artwork.Point::x).average().orElseThrow();
      double y = outline.corners().stream().mapToDouble(Artwork.Point::y).average().orElseThrow();
      lit += green(panel, x / artwork.width(), y / artwork.height()) > 200 ? 1 : 0;
    }
    assertEquals(2 + 3, lit);
  }

  @ParameterizedTest
  @CsvSource({"none, 2, 2", "dynamics, 400, 25", "'dynamics,electrodes', 400, 25"})
  void playsASequence(String effects, int lines, int frames) throws IOException {
    List<Levels> pictures =
        List.of(
            new Levels(16, 16, (row, column) -> 0),
            new Levels(16, 16, (row, column) -> row >= 5 && column >= 3 ? 1 : 0));
    MemoryOutput output =
        show(
            Runs.sequence(
                pictures,
                "scan.rate=800 image.duration=0.25 panel.saturation=3.3 panel.response=50ms"),
            effects);

    List<String> trace = output.text("light.csv").lines().toList();
    assertEquals("time_s,duration_s,picture,mean_light,r5_c3_light", trace.get(0));
    assertEquals(lines + 1, trace.size());
    assertEquals(0.06, Double.parseDouble(trace.get(lines / 2).split(",")[4]), 0.01);
    assertEquals(0.96, Double.parseDouble(trace.get(lines).split(",")[4]), 0.02);

    ImageReader gif = ImageIO.getImageReadersByFormatName("gif").next();
    gif.setInput(
        ImageIO.createImageInputStream(new ByteArrayInputStream(output.bytes("panel.gif"))));
    assertEquals(frames, gif.getNumImages(true));
    int ticks = 0;
    for (int frame = 0; frame < frames; frame++) {
      IIOMetadataNode root =
          (IIOMetadataNode) gif.getImageMetadata(frame).getAsTree("javax_imageio_gif_image_1.0");
      ticks +=
          Integer.parseInt(
              ((IIOMetadataNode) root.getElementsByTagName("GraphicControlExtension").item(0))
                  .getAttribute("delayTime"));
    }
    assertEquals(50, ticks);
    assertTrue(green(gif.read(frames / 2 - 1), 0.9, 0.9) < 80);
    assertTrue(green(gif.read(frames - 1), 0.9, 0.9) > 230);
  }
}
