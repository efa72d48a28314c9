package org.rowcol.core.image;

/**
 * How a row's samples are laid out, pixel after pixel.
 *
 * @param colours 1 for gray, 3 for red, green and blue
 * @param hasAlpha whether each pixel ends with its opacity
 * @param max the sample that stands for white or opaque
 */
record Samples(int colours, boolean hasAlpha, int max) {
  static final Samples RGBA = new Samples(3, true, Rgb.MAX);

  int bands() {
    return colours + (hasAlpha ? 1 : 0);
  }
}
