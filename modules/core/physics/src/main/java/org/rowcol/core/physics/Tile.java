package org.rowcol.core.physics;

import java.util.stream.IntStream;
import org.rowcol.core.api.PixelMap;

/** The pixels where some rows cross some columns. Without electrodes, pixels are independent. */
final class Tile {
  final int[] rows;
  final int[] columns;

  Tile(IntStream rows, IntStream columns) {
    this.rows = rows.toArray();
    this.columns = columns.toArray();
  }

  /** A map's values, by this tile's own rows and columns. */
  double[][] cut(PixelMap map) {
    double[][] values = new double[rows.length][columns.length];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < columns.length; column++) {
        values[row][column] = map.at(rows[row], columns[column]);
      }
    }
    return values;
  }
}
