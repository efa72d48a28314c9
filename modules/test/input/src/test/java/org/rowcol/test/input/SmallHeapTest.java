package org.rowcol.test.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rowcol.test.support.Tools;

/** The product with large inputs and little memory. */
class SmallHeapTest {
  @TempDir Path folder;

  /** In a heap of 64 MB these 69 MB of samples are decoded in several bands. */
  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "bmp", "tiff"})
  void aPictureInBandsIsTheSameAsWhole(String format) throws IOException {
    BufferedImage image = new BufferedImage(4800, 4800, BufferedImage.TYPE_3BYTE_BGR);
    int[] row = new int[3 * 4800];
    for (int y = 0; y < 4800; y++) {
      Arrays.fill(row, 0, 3 * (y + 1), y % 256);
      image.getRaster().setPixels(0, y, 4800, 1, row);
    }
    assertTrue(ImageIO.write(image, format, folder.resolve("picture").toFile()));
    drive("-Xmx1g").succeeded();
    String whole = Files.readString(folder.resolve("out/waveform.csv"));
    drive("-Xmx64m").succeeded();
    assertEquals(whole, Files.readString(folder.resolve("out/waveform.csv")));
  }

  /** Its pixels are black and white by turns, so only a true mean gives the gray. */
  @Test
  void aHundredMegapixelsAreAveragedIn256Megabytes() throws IOException {
    BufferedImage image = new BufferedImage(10_000, 10_000, BufferedImage.TYPE_BYTE_GRAY);
    int[] row = IntStream.range(0, 10_000).map(x -> x % 2 * 200).toArray();
    for (int y = 0; y < 10_000; y++) {
      image.getRaster().setPixels(0, y, 10_000, 1, row);
    }
    assertTrue(ImageIO.write(image, "png", folder.resolve("picture").toFile()));
    drive("-Xmx256m").succeeded();
    String huge = Files.readString(folder.resolve("out/waveform.csv"));
    Files.writeString(folder.resolve("picture"), "P2 1 1 255 100");
    drive("-Xmx256m").succeeded();
    assertEquals(Files.readString(folder.resolve("out/waveform.csv")), huge);
  }

  @Test
  void theLargestTableIsReadOrRefused() throws IOException {
    Files.writeString(folder.resolve("picture"), ("123,".repeat(999) + "123\n").repeat(2000));
    Tools.Result result = drive("-Xmx256m");
    assertEquals(2, result.status(), result.err());
    assertTrue(result.err().contains("has 1000 columns"), result.err());
  }

  private Tools.Result drive(String heap) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Tools.CHECKOUT.resolve("runtime/target/rowcol/rowcol").toString(),
            "drive",
            "picture",
            "panel.rows=10",
            "panel.columns=10",
            "image.tone=drive",
            "gray=pwm",
            "gray.levels=256",
            "backend=csv",
            "-o",
            "out");
    builder.environment().put("JAVA_OPTS", heap);
    return Tools.run(builder.directory(folder.toFile()), "");
  }
}
