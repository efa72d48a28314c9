package org.rowcol.test.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rowcol.core.image.Picture;
import org.rowcol.test.support.Tools;

/** Every format, sample for sample against ImageMagick's reading of the same file. */
class AgreementTest {
  private static final String FRAMES =
      " ( -size 9x3 xc:red -set page +5+5 ) ( -size 9x9 radial-gradient:blue-none -set page +8+2 )"
          + " ( -size 4x2 xc:lime -set page +20+9 ) ";

  @TempDir Path folder;

  /** The tolerance is in steps of 255; it allows for rounding where colours are converted. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.01 | PNG24:a.png
      0.01 | -depth 16 ALPHA -interlace PNG PNG64:a.png
      0.01 | -colorspace gray -depth 2 a.png
      0.01 | -colorspace gray ALPHA a.png
      0.01 | ALPHA PNG8:a.png
      0.01 | -sampling-factor 4:2:0 a.jpg
      0.01 | -interlace plane a.jpg
      0.01 | -colorspace gray a.jpg
      0.6  | -colorspace cmyk a.jpg
      0.01 | BMP3:a.bmp
      0.01 | -colors 200 -compress rle BMP3:a.bmp
      0.01 | ALPHA a.bmp
      0.01 | a.gif
      0.01 | -interlace line -dispose none FRAMES a.gif
      0.01 | -dispose background FRAMES a.gif
      0.01 | -dispose previous FRAMES a.gif
      0.01 | -compress lzw a.tif
      0.01 | -depth 16 -colorspace gray -define tiff:endian=msb a.tif
      0.01 | -depth 32 -colorspace gray a.tif
      0.01 | -monochrome -compress group4 a.tif
      0.01 | -colorspace cmyk a.tif
      0.01 | -compress jpeg a.tif
      0.01 | -orient bottom-right a.tif
      0.01 | ( +clone -flip ) a.tif
      0.02 | ALPHA -define tiff:alpha=associated a.tif
      0.01 | ALPHA -define webp:lossless=true a.webp
      2    | -colorspace gray -quality 95 a.webp
      0.01 | a.pbm
      0.01 | -compress none a.pbm
      0.01 | -depth 10 a.pgm
      0.01 | -compress none a.pgm
      0.01 | -depth 16 a.ppm
      0.01 | -compress none a.ppm
      0.01 | a.xbm
      """)
  void readsWhatImageMagickReads(double tolerance, String recipe) throws IOException {
    Path file = Magick.make(folder, recipe.replace(" FRAMES ", FRAMES));
    String frames = recipe.endsWith("gif") ? " -coalesce" : "";
    Magick.convert(
        folder,
        file.getFileName()
            + frames
            + " -auto-orient -colorspace sRGB -depth 16 -endian MSB RGBA:raw");
    CharBuffer expected = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("raw"))).asCharBuffer();
    for (Picture picture : Magick.read(file, Magick.colourPanel(Magick.WIDTH, Magick.HEIGHT))) {
      for (int pixel = 0; pixel < Magick.WIDTH * Magick.HEIGHT; pixel++) {
        char[] rgba = new char[4];
        expected.get(rgba);
        for (int channel = 0; channel < 3; channel++) {
          double onWhite = 1 - rgba[3] / 65535.0 * (1 - rgba[channel] / 65535.0);
          double read =
              picture.value().at(pixel / Magick.WIDTH, pixel % Magick.WIDTH * 3 + channel);
          assertEquals(255 * onWhite, 255 * read, tolerance, "pixel " + pixel);
        }
      }
    }
    assertFalse(expected.hasRemaining(), "frames are missing");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-define webp:lossless=true a.webp", "-monochrome -compress group4 a.tif"})
  void aPictureThatCompressesToAlmostNothingIsRead(String recipe) {
    Path file = Magick.make(folder, "-size 1600x1600 -delete 0 xc:black " + recipe);
    assertEquals(0, Magick.read(file, Magick.colourPanel(1, 1)).get(0).value().at(0, 0));
  }

  @Test
  void everyReaderWorksInTheProduct() {
    Stream<String> files =
        Stream.of(
                "a.png",
                "a.jpg",
                "a.bmp",
                "a.gif",
                "-compress jpeg a.tif",
                "a.webp",
                "a.ppm",
                "a.xbm")
            .map(recipe -> Magick.make(folder, recipe).toString());
    Stream<String> command =
        Stream.of(
            "drive",
            "panel.rows=8",
            "panel.columns=8",
            "image.duration=20ms",
            "backend=csv",
            "-o",
            "out");
    Tools.rowcol(folder, Stream.concat(command, files).toArray(String[]::new)).succeeded();
    assertTrue(Files.exists(folder.resolve("out/waveform.csv")));
  }
}
