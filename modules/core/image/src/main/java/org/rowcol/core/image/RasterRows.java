package org.rowcol.core.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rowcol.core.api.Refusal;

/**
 * The stored samples of a decoded picture, a row at a time. {@code getRGB} will not do: it takes
 * gray for linear light, turning 128 into 188, and keeps only 8 bits.
 */
final class RasterRows {
  private static final int WIDE_MAX = 65535;

  private final Raster raster;
  private final ColorModel model;
  private final Samples samples;
  private final int width;
  private final int[] row;

  /** The sample for white in each band, or null if they all are that of {@link #samples}. */
  private final double @Nullable [] maxima;

  private final int @Nullable [] palette;

  RasterRows(BufferedImage image) {
    raster = image.getRaster();
    model = image.getColorModel();
    width = image.getWidth();
    if (model instanceof IndexColorModel indexed) {
      palette = new int[indexed.getMapSize()];
      indexed.getRGBs(palette);
      samples = Samples.RGBA;
      maxima = null;
    } else {
      int space = model.getColorSpace().getType();
      if (space != ColorSpace.TYPE_GRAY && space != ColorSpace.TYPE_RGB) {
        throw new Refusal("its colours are not gray or RGB. Save it as RGB");
      }
      int[] bits = model.getComponentSize();
      boolean plain =
          bits[0] <= Short.SIZE
              && Arrays.stream(bits).allMatch(size -> size == bits[0])
              && !model.isAlphaPremultiplied()
              && raster.getNumBands() == bits.length
              && raster.getTransferType() != DataBuffer.TYPE_SHORT;
      int max = plain ? (1 << bits[0]) - 1 : WIDE_MAX;
      palette = null;
      samples = new Samples(model.getNumColorComponents(), model.hasAlpha(), max);
      maxima = plain ? null : Arrays.stream(bits).mapToDouble(this::white).toArray();
    }
    row = new int[width * samples.bands()];
  }

  Samples samples() {
    return samples;
  }

  /** The row in the form of {@link #samples}, until the next call. */
  int[] row(int y) {
    if (palette != null) {
      lookUp(raster.getSamples(0, y, width, 1, 0, row), palette);
    } else if (maxima != null) {
      rescale(raster.getPixels(0, y, width, 1, (double[]) null), maxima);
    } else {
      raster.getPixels(0, y, width, 1, row);
    }
    return row;
  }

  /** Spreads packed ARGB over four samples from {@code at}. */
  static void unpack(int argb, int[] row, int at) {
    row[at] = (argb >> 16) & Rgb.MAX;
    row[at + 1] = (argb >> 8) & Rgb.MAX;
    row[at + 2] = argb & Rgb.MAX;
    row[at + 3] = argb >>> 24;
  }

  private double white(int bits) {
    return switch (raster.getTransferType()) {
      case DataBuffer.TYPE_FLOAT, DataBuffer.TYPE_DOUBLE -> 1;
      case DataBuffer.TYPE_SHORT -> Short.MAX_VALUE;
      default -> Math.pow(2, bits) - 1;
    };
  }

  /** From the right, as the indices lie at the start of the same array. */
  private void lookUp(int[] indices, int[] colours) {
    for (int x = width - 1; x >= 0; x--) {
      if (indices[x] >= colours.length) {
        throw new Refusal("a pixel names a colour that its palette lacks");
      }
      unpack(colours[indices[x]], row, 4 * x);
    }
  }

  private void rescale(double[] stored, double[] white) {
    int bands = samples.bands();
    for (int x = 0; x < width; x++) {
      int from = x * raster.getNumBands();
      double opacity =
          model.isAlphaPremultiplied() ? stored[from + bands - 1] / white[bands - 1] : 1;
      for (int band = 0; band < bands; band++) {
        double share = stored[from + band] / white[band];
        share /= band < samples.colours() && opacity > 0 ? opacity : 1;
        row[x * bands + band] = (int) Math.round(WIDE_MAX * Math.max(0, Math.min(1, share)));
      }
    }
  }
}
