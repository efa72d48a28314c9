package org.rowcol.core.pipeline;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rowcol.core.api.ColumnRule;

/**
 * Asks the rule for every column. It serves any rule, and the fast encoders are tested against it.
 */
final class PlainEncoder extends ColumnEncoder {
  private final ColumnRule rule;
  private final DeclaredLevels levels;
  private final int[][] dataOfColumn;
  private final double[] columns;
  private final byte[] noCodes = new byte[0];

  // What the data was last gathered from.
  private @Nullable PictureData heldPicture;
  private int[] heldRows = new int[0];
  private int heldPlane;

  PlainEncoder(ColumnRule rule, DeclaredLevels levels, int lines, int columns) {
    this.rule = rule;
    this.levels = levels;
    this.dataOfColumn = new int[columns][lines];
    this.columns = new double[columns];
  }

  @Override
  double[] values() {
    return columns;
  }

  @Override
  byte[] codes() {
    return noCodes;
  }

  @Override
  void encode(PictureData picture, int plane, int[] dataRows, int[] select) {
    if (!picture.equals(heldPicture) || plane != heldPlane || !Arrays.equals(dataRows, heldRows)) {
      gather(picture, plane, dataRows);
    }
    for (int column = 0; column < columns.length; column++) {
      columns[column] = levels.values()[levels.code(rule.column(dataOfColumn[column], select))];
    }
  }

  private void gather(PictureData picture, int plane, int[] dataRows) {
    for (int column = 0; column < columns.length; column++) {
      for (int line = 0; line < dataRows.length; line++) {
        int row = dataRows[line];
        boolean on =
            row < picture.rows() && picture.table().isOn(plane, picture.symbols(row)[column]);
        dataOfColumn[column][line] = on ? 1 : -1;
      }
    }
    heldPicture = picture;
    heldPlane = plane;
    heldRows = dataRows;
  }
}
