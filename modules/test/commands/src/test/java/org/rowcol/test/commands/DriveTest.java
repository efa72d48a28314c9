package org.rowcol.test.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rowcol.test.support.Tools;

/** The main job, as a whole process. */
class DriveTest {
  private static final String LAUNCHER =
      Tools.CHECKOUT.resolve("runtime/target/rowcol/rowcol").toString();

  @TempDir Path folder;

  private Tools.Result drive(String line, String javaOptions) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(LAUNCHER, "drive"), Stream.of(line.split(" "))).toList());
    builder.environment().put("JAVA_OPTS", javaOptions);
    return Tools.run(builder.directory(folder.toFile()), "");
  }

  private Map<String, String> contents(String name) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (String file : folder.resolve(name).toFile().list()) {
      contents.put(
          file, Files.readString(folder.resolve(name).resolve(file), StandardCharsets.ISO_8859_1));
    }
    return contents;
  }

  @Test
  void aPictureBecomesTheRmsOfTheClosedFormInAnyLocaleAndRepeatsFromItsSettings()
      throws IOException {
    BufferedImage picture = new BufferedImage(16, 6, BufferedImage.TYPE_BYTE_GRAY);
    IntStream.range(0, 96)
        .forEach(at -> picture.getRaster().setSample(at % 16, at / 16, 0, 17 * (at % 16)));
    ImageIO.write(picture, "png", folder.resolve("ramp.png").toFile());
    String summary =
        drive(
                "ramp.png panel.rows=6 panel.columns=16 panel.threshold=2.1V image.tone=drive scheme=mla scheme.lines=4 gray=pwm backend=simulator,csv -o first",
                "-Duser.language=tr -Duser.country=TR")
            .succeeded();
    // Six rows in blocks of four count as eight.
    double gain = 1 / Math.sqrt(8);
    assertTrue(
        summary.contains(
            String.format(
                Locale.ROOT,
                "%.5f against a limit of 1.54266",
                Math.sqrt((1 + gain) / (1 - gain)))),
        summary);
    Stream.of("Supply", "Levels", "Shortest slot", "DC", "in first:")
        .forEach(label -> assertTrue(summary.contains(label), summary));
    List<String> rows = Files.readAllLines(folder.resolve("first/rms.csv"));
    assertEquals(6, rows.size());
    double[] expectedV =
        IntStream.range(0, 16)
            .mapToDouble(level -> 2.1 * Math.sqrt((1 + gain * (2 * level / 15.0 - 1)) / (1 - gain)))
            .toArray();
    rows.forEach(
        row ->
            assertArrayEquals(
                expectedV,
                Stream.of(row.split(",")).mapToDouble(Double::parseDouble).toArray(),
                1e-7));

    assertEquals(
        "",
        drive("ramp.png -c first/settings.cfg -o second", "-Duser.language=ar -Duser.country=EG")
            .err());
    assertEquals(contents("first"), contents("second"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "missing.png | missing.png",
        "notes.png | notes.png",
        "notes.cfg | put -c before it",
        "panel.rows=2049 | panel.rows",
        "panel.columns=2731 panel.color=rgb | 8192",
        "gray=frc gray.levels=257 | gray.levels",
        "scheme=majority scheme.lines=17 | scheme.lines",
        "scheme=mla scheme.lines=17 matrix=exhaustive | 16 lines",
        "panel.threshold=Infinity | panel.threshold",
        "scheme=correlation | Column",
        "backend=csv,svg svg.column=320 | svg.column"
      })
  void aRefusalIsOneMessageWithStatusTwoAndNoOutput(String line, String cause) throws IOException {
    Files.write(folder.resolve("notes.png"), new byte[] {0, 1, 2, 3});
    Files.writeString(folder.resolve("notes.cfg"), "gray = frc\n");
    Tools.Result result = drive(line + " -o new/out", "-Xmx256m");
    assertEquals(2, result.status(), result.err());
    assertEquals("", result.out());
    assertTrue(result.err().contains(cause) && result.err().lines().count() == 1, result.err());
    assertFalse(Files.exists(folder.resolve("new")));
  }

  @Test
  void aFailedWriteLeavesTheEarlierRun() throws IOException {
    drive("panel=tn-32x32 backend=csv", "").succeeded();
    Map<String, String> before = contents("out");
    // A limit on the size of a file fails a write as a full disk does.
    Tools.Result result =
        Tools.run(
            folder,
            "sh",
            "-c",
            "ulimit -f 4000; exec \"$0\" drive gray=pwm backend=svg,csv",
            LAUNCHER);
    assertEquals(1, result.status(), result.err());
    assertTrue(result.err().contains("waveform.csv cannot be written"), result.err());
    assertEquals(before, contents("out"));
  }

  @Test
  void aHugeRunIsAnnouncedAndAnInterruptLeavesTheEarlierRun()
      throws IOException, InterruptedException {
    drive("panel=tn-32x32 backend=csv", "").succeeded();
    Map<String, String> before = contents("out");
    Process process =
        new ProcessBuilder(
                LAUNCHER,
                "drive",
                "panel.rows=2000",
                "scheme=majority",
                "scheme.lines=11",
                "gray=pwm",
                "gray.levels=256")
            .directory(folder.toFile())
            .start();
    try {
      String announcement = process.errorReader().readLine();
      assertTrue(announcement.contains("95,047,680 slots"), announcement);
      process.toHandle().destroy();
      assertNotEquals(0, process.waitFor());
    } finally {
      process.destroyForcibly();
    }
    assertEquals(before, contents("out"));
  }

  @Test
  void noFileOfAnEarlierRunIsLeftToBeMistaken() throws IOException {
    drive("panel=tn-32x32 backend=simulator,svg", "").succeeded();
    assertTrue(drive("panel=tn-32x32 backend=csv", "").err().contains("waveform.svg"));
    assertEquals(Set.of("settings.cfg", "waveform.csv"), contents("out").keySet());
  }

  @ParameterizedTest
  @CsvSource({
    "pattern:ramp, true",
    "pattern:checker, false",
    "pattern:ramp image.dither=ordered, false",
    "pattern:ramp gray=frc, false"
  })
  void graysThatAreLostArePointedOut(String line, boolean lost) {
    assertEquals(
        lost,
        drive(line + " panel=tn-32x32 backend=csv", "").succeeded().contains("lost at two levels"));
  }

  @Test
  void theLargestPresetRunsInASmallHeap() {
    String summary =
        drive(
                "panel=cstn-640x480 scheme=reduced-mla gray=ppf gray.levels=128 simulator.effects=none",
                "-Xmx256m")
            .succeeded();
    assertTrue(summary.contains("141,312 slots"), summary);
  }

  @Test
  void listAndDescribeShowWhatIsDeclared() {
    assertEquals(
        List.of("am-split", "am-virtual", "frc", "none", "ppf", "pwm", "successive"),
        Tools.rowcol(folder, "list", "gray")
            .succeeded()
            .lines()
            .map(line -> line.split(" ")[0])
            .toList());
    assertTrue(
        Tools.rowcol(folder, "describe", "scan")
            .succeeded()
            .contains("Takes 10 mHz to 1 MHz; default 60."));
    Tools.Result unknown = Tools.rowcol(folder, "describe", "wals");
    assertEquals(
        List.of(
            2,
            "Nothing installed is called wals. The nearest is walsh. A command's own keys are in its --help."),
        List.of(unknown.status(), unknown.err().strip()));
  }
}
