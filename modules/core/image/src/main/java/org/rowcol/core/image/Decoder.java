package org.rowcol.core.image;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalDouble;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** An Image I/O reader at work on one file. */
final class Decoder implements AutoCloseable {
  private final ImageInputStream stream;
  private final ImageReader reader;

  Decoder(Path file, ImageReader reader) throws IOException {
    this.stream = new FileImageInputStream(file.toFile());
    this.reader = reader;
    reader.setInput(stream, false, true);
  }

  static ImageReader standard(String format) {
    return ImageIO.getImageReadersByFormatName(format).next();
  }

  Picture picture(int index, Target target, Orientation orientation) throws IOException {
    int width = reader.getWidth(index);
    int height = reader.getHeight(index);
    Limits.requireSize(width, height);
    RasterRows rows = new RasterRows(reader.read(index));
    Resampler resampler = new Resampler(target, width, height, orientation, rows.samples());
    for (int y = 0; y < height; y++) {
      resampler.accept(rows.row(y));
    }
    return resampler.picture(OptionalDouble.empty());
  }

  @Override
  public void close() throws IOException {
    reader.dispose();
    stream.close();
  }
}
