package org.rowcol.core.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.rowcol.core.api.Panel;
import org.rowcol.core.api.Settings;
import org.rowcol.core.image.Input;
import org.rowcol.core.image.Picture;

/**
 * Seeded random pictures for checking plugins: of any size, as drives, with no more off pixels than
 * a scheme takes.
 */
public record RandomPictures(long seed, int pictures) implements Input {

  @Override
  public String name() {
    return "random picture " + seed;
  }

  @Override
  public List<Picture> render(Panel panel, Settings settings, int mostOffPerColumn) {
    Random random = new Random(seed);
    List<Picture> rendered = new ArrayList<>();
    while (rendered.size() < pictures) {
      double[][] drives = new double[panel.columns()][];
      Arrays.setAll(drives, column -> column(column, panel.rows(), mostOffPerColumn, random));
      rendered.add(new Picture((row, column) -> drives[column][row], true, OptionalDouble.empty()));
    }
    return rendered;
  }

  /** Column 0 is all off and column 1 all on; then come on-and-off and gray columns by turns. */
  private static double[] column(int column, int rows, int mostOff, Random random) {
    double[] drives = new double[rows];
    int off = 0;
    int start = random.nextInt(rows);
    for (int step = 0; step < rows; step++) {
      double drive =
          column < 2 ? column : column % 2 == 0 ? random.nextInt(2) : random.nextDouble();
      off += drive < 1 ? 1 : 0;
      drives[(start + step) % rows] = off > mostOff ? 1 : drive;
    }
    return drives;
  }
}
