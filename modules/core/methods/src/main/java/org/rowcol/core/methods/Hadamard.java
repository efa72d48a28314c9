package org.rowcol.core.methods;

import java.util.function.IntBinaryOperator;
import org.rowcol.core.api.SelectMatrix;

/** Takes a select matrix from a Hadamard matrix. */
public final class Hadamard {
  private Hadamard() {}

  /** The least power of two that is at least {@code lines}. */
  public static int powerOfTwoOrder(int lines) {
    return lines == 1 ? 1 : Integer.highestOneBit(lines - 1) << 1;
  }

  /** Sylvester's matrix of any order, in natural order: the parity of (row AND column). */
  public static int sylvester(int row, int column) {
    return Integer.bitCount(row & column) % 2 == 0 ? 1 : -1;
  }

  /**
   * The first rows of a matrix whose row 0 is constant. That row is left out if it can be spared:
   * the others sum to zero, and so can do without an inverted half.
   */
  public static SelectMatrix firstRows(int lines, int order, IntBinaryOperator entry) {
    int skipped = lines < order ? 1 : 0;
    return new SelectMatrix(
        lines, order, (line, vector) -> entry.applyAsInt(line + skipped, vector));
  }
}
