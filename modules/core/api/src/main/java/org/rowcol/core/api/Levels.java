package org.rowcol.core.api;

import java.util.Objects;
import java.util.function.IntBinaryOperator;

/** A gray level, from 0 to 255, for each row and column electrode. Immutable. */
public final class Levels {
  private final int rows;
  private final int columns;
  private final byte[] levels;

  /** Takes each level from {@code level(row, column)}, asked once each, row by row from the top. */
  public Levels(int rows, int columns, IntBinaryOperator level) {
    this.rows = rows;
    this.columns = columns;
    this.levels = new byte[Math.multiplyExact(rows, columns)];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        levels[row * columns + column] =
            (byte) Objects.checkIndex(level.applyAsInt(row, column), 256);
      }
    }
  }

  /** Row electrodes or, for what a scheme has prepared, data rows. */
  public int rows() {
    return rows;
  }

  /** Column electrodes: three for each pixel of a colour panel. */
  public int columns() {
    return columns;
  }

  /** Rows count from 0 at the top, and columns from 0 at the left. */
  public int at(int row, int column) {
    return levels[Objects.checkIndex(row, rows) * columns + Objects.checkIndex(column, columns)]
        & 0xff;
  }
}
