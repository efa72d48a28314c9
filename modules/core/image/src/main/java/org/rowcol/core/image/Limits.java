package org.rowcol.core.image;

import org.rowcol.core.api.Refusal;

/** The sizes past which an input is refused, before memory is taken for it. */
final class Limits {
  private static final long MOST_PIXELS = 100_000_000;
  private static final int LONGEST_SIDE = 100_000;
  private static final int MOST_PICTURES = 10_000;

  private Limits() {}

  /** The memory that a decoded picture, or all the pictures of a sequence, may take. */
  static long workingBytes() {
    return Math.min(Runtime.getRuntime().maxMemory() / 3, 1L << 30);
  }

  static void requireSize(long width, long height) {
    String size = "it claims " + width + " x " + height + " pixels, and ";
    if (width < 1 || height < 1) {
      throw new Refusal(size + "a picture needs at least one");
    }
    if ((double) width * height > MOST_PIXELS) {
      throw new Refusal(size + "the limit is " + MOST_PIXELS / 1_000_000 + " megapixels");
    }
    if (Math.max(width, height) > LONGEST_SIDE) {
      throw new Refusal(size + "the limit is " + LONGEST_SIDE + " a side");
    }
  }

  /** For the formats that can only be decoded whole. */
  static void requireMemory(long bytes) {
    if (bytes > workingBytes()) {
      throw tooLargeForMemory();
    }
  }

  static Refusal tooLargeForMemory() {
    return new Refusal(
        "it is too large to decode in the "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB that Java may use. Reduce it, save it as PNG, or give Java more with -Xmx");
  }

  static void requireSequence(String name, int pictures, long electrodes) {
    long most = Math.min(MOST_PICTURES, Math.max(1, workingBytes() / Integer.BYTES / electrodes));
    if (pictures > most) {
      throw new Refusal(
          name
              + " has too many pictures: on this panel, and in the memory that Java may use, a"
              + " sequence can have "
              + most
              + ".");
    }
  }
}
