package org.rowcol.core.physics;

import org.rowcol.core.api.SlotCursor;

/**
 * The integrals over time of each column's voltage and of its square. Slots with few codes are
 * first merged, a digit each, into one byte for each column, so that several cost one look-up.
 */
final class ColumnSums {
  private static final int MOST_CODES = 256;

  /** Merging pays while its table is this much smaller than the columns are many. */
  private static final int COLUMNS_PER_MERGED_CODE = 4;

  private final double[] sums;
  private final double[] squares;
  private final int mostMerged;
  private final byte[] merged;
  private int mergedCodes = 1;

  /** For each merged code: its term of the sum, then of the square. */
  private final double[] terms = new double[2 * MOST_CODES];

  ColumnSums(int columns) {
    sums = new double[columns];
    squares = new double[columns];
    merged = new byte[columns];
    mostMerged = Math.min(MOST_CODES, columns / COLUMNS_PER_MERGED_CODE);
  }

  /** Adds a slot, with its voltages taken from {@code zeroV}. */
  void add(SlotCursor slot, double zeroV) {
    double durationS = slot.durationS();
    if (!slot.coded()) {
      addVolts(slot.columnsV(), zeroV, durationS);
      return;
    }
    double[] codesV = slot.codesV();
    if (mergedCodes * codesV.length > mostMerged) {
      flush();
    }
    for (int earlier = mergedCodes - 1; earlier >= 0; earlier--) {
      double sum = terms[2 * earlier];
      double square = terms[2 * earlier + 1];
      for (int code = 0; code < codesV.length; code++) {
        double volts = codesV[code] - zeroV;
        int at = 2 * (earlier * codesV.length + code);
        terms[at] = sum + volts * durationS;
        terms[at + 1] = square + volts * volts * durationS;
      }
    }
    if (mergedCodes == 1) {
      System.arraycopy(slot.columnCodes(), 0, merged, 0, merged.length);
    } else {
      appendDigit(merged, codesV.length, slot.columnCodes());
    }
    mergedCodes *= codesV.length;
  }

  /** In V·s. The caller may reset them. */
  double[] sums() {
    flush();
    return sums;
  }

  /** In V²·s. */
  double[] squares() {
    flush();
    return squares;
  }

  private void flush() {
    if (mergedCodes > 1 || terms[1] != 0) {
      addCodes(merged, terms, sums, squares);
    }
    mergedCodes = 1;
    terms[0] = 0;
    terms[1] = 0;
  }

  private static void appendDigit(byte[] merged, int radix, byte[] codes) {
    for (int column = 0; column < merged.length; column++) {
      merged[column] = (byte) (merged[column] * radix + codes[column]);
    }
  }

  private static void addCodes(byte[] codes, double[] terms, double[] sums, double[] squares) {
    for (int column = 0; column < sums.length; column++) {
      int at = 2 * (codes[column] & 0xff);
      sums[column] += terms[at];
      squares[column] += terms[at + 1];
    }
  }

  private void addVolts(double[] columnsV, double zeroV, double durationS) {
    for (int column = 0; column < sums.length; column++) {
      double volts = columnsV[column] - zeroV;
      sums[column] += volts * durationS;
      squares[column] += volts * volts * durationS;
    }
  }
}
