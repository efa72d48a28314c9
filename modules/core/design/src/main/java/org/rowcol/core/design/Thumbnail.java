package org.rowcol.core.design;

import org.rowcol.core.report.Html;
import org.rowcol.core.simulation.Bitmap;

/** A panel's picture, small enough that dozens fit in one report. */
final class Thumbnail {
  private static final int LONGEST_SIDE = 480;

  private Thumbnail() {}

  static String html(Bitmap bitmap, String description) {
    int step = (Math.max(bitmap.width(), bitmap.height()) + LONGEST_SIDE - 1) / LONGEST_SIDE;
    return Html.image(
        new Bitmap(
            Math.max(1, bitmap.width() / step),
            Math.max(1, bitmap.height() / step),
            (x, y) -> mean(bitmap, x * step, y * step, step)),
        description);
  }

  private static int mean(Bitmap bitmap, int left, int top, int size) {
    int rgb = 0;
    for (int shift = 0; shift < 3 * Byte.SIZE; shift += Byte.SIZE) {
      int sum = 0;
      for (int index = 0; index < size * size; index++) {
        sum +=
            (bitmap.rgb(
                        Math.min(bitmap.width() - 1, left + index % size),
                        Math.min(bitmap.height() - 1, top + index / size))
                    >> shift)
                & 0xff;
      }
      rgb |= (sum / (size * size)) << shift;
    }
    return rgb;
  }
}
