package org.rowcol.core.api;

import java.util.List;

/**
 * The voltages to build for one amplitude, over both polarities.
 *
 * @param rowLevelsV in volts, rising
 * @param columnLevelsV likewise; empty if the columns are analog
 */
public record Ladder(List<Double> rowLevelsV, List<Double> columnLevelsV) {
  /** Copies the lists. */
  public Ladder {
    rowLevelsV = List.copyOf(rowLevelsV);
    columnLevelsV = List.copyOf(columnLevelsV);
  }

  /** The index of the nearest row level. */
  public int rowCode(double volts) {
    return nearest(rowLevelsV, volts);
  }

  /**
   * The index of the nearest column level.
   *
   * @throws IllegalStateException if the columns are analog
   */
  public int columnCode(double volts) {
    return nearest(columnLevelsV, volts);
  }

  private static int nearest(List<Double> levelsV, double volts) {
    if (levelsV.isEmpty()) {
      throw new IllegalStateException("analog columns have no codes");
    }
    int low = 0;
    int high = levelsV.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (2 * volts > levelsV.get(middle) + levelsV.get(middle + 1)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
