package org.rowcol.core.api;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One select period of a field.
 *
 * @param rows the row electrodes that are selected, from 0 at the top; at least one, and the others
 *     rest at 0
 * @param dataRows the rows whose data the column rule gets; one past the last has data off
 * @param weight the period's length relative to the others', above 0
 * @param rowRule the selected rows' values
 * @param columnRule the columns' values; blocks that share a rule share its tables
 */
public record Block(
    List<Integer> rows,
    List<Integer> dataRows,
    double weight,
    RowRule rowRule,
    ColumnRule columnRule) {

  /** Copies the lists. */
  public Block {
    rows = List.copyOf(rows);
    dataRows = List.copyOf(dataRows);
    if (rows.isEmpty() || dataRows.isEmpty() || !(weight > 0) || Double.isInfinite(weight)) {
      throw new IllegalArgumentException("a block needs rows, data rows and a weight above 0");
    }
  }

  /**
   * Splits a panel into blocks of adjacent rows, each row on its own line of the matrix. The last
   * block is filled with absent rows whose data is off.
   */
  public static List<Block> split(int rows, int lines, ColumnRule rule) {
    if (lines < 1) {
      throw new IllegalArgumentException("a block needs at least one line, not " + lines);
    }
    List<Block> blocks = new ArrayList<>();
    for (int first = 0; first < rows; first += lines) {
      List<Integer> dataRows = IntStream.range(first, first + lines).boxed().toList();
      List<Integer> present = dataRows.subList(0, Math.min(lines, rows - first));
      blocks.add(new Block(present, dataRows, 1, RowRule.OWN_LINE, rule));
    }
    return List.copyOf(blocks);
  }
}
