package org.rowcol.core.api;

import java.util.Objects;
import java.util.function.IntBinaryOperator;

/** Rows of +1 and −1. Each row is a line's code in time; each column is a select vector. */
public final class SelectMatrix {
  private final int lines;
  private final int vectors;

  /** A set bit is −1. */
  private final long[] bits;

  /** Takes each entry from {@code entry(line, vector)}, which must give 1 or −1. */
  public SelectMatrix(int lines, int vectors, IntBinaryOperator entry) {
    if (lines < 1 || vectors < 1 || (long) lines * vectors > Integer.MAX_VALUE) {
      throw new IllegalArgumentException("no matrix is " + lines + " by " + vectors);
    }
    this.lines = lines;
    this.vectors = vectors;
    this.bits = new long[lines * vectors / Long.SIZE + 1];
    for (int line = 0; line < lines; line++) {
      for (int vector = 0; vector < vectors; vector++) {
        int value = entry.applyAsInt(line, vector);
        if (value != 1 && value != -1) {
          throw new IllegalArgumentException(
              "entry " + line + ", " + vector + " is " + value + ", not 1 or -1");
        }
        int index = line * vectors + vector;
        bits[index / Long.SIZE] |= (long) (value >>> 31) << index;
      }
    }
  }

  /** L, the number of rows. */
  public int lines() {
    return lines;
  }

  /** K, the number of columns, also called the order. */
  public int vectors() {
    return vectors;
  }

  /** A line of + and - for each row. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < lines; line++) {
      for (int vector = 0; vector < vectors; vector++) {
        text.append(entry(line, vector) > 0 ? '+' : '-');
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** 1 or −1. */
  public int entry(int line, int vector) {
    int index = Objects.checkIndex(line, lines) * vectors + Objects.checkIndex(vector, vectors);
    return 1 - 2 * (int) (bits[index / Long.SIZE] >>> index & 1);
  }
}
