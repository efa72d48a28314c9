package org.rowcol.scheme.majority;

import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.rowcol.core.api.Addressing;
import org.rowcol.core.api.Block;
import org.rowcol.core.api.Option;
import org.rowcol.core.api.Refusal;
import org.rowcol.core.api.Scheme;
import org.rowcol.core.api.SelectMatrix;
import org.rowcol.core.api.Settings;
import org.rowcol.core.api.SumRule;
import org.rowcol.core.methods.SchemeLines;

/** Binary addressing: all 2^L select vectors, and a column that takes −Vc·sign(Σ aᵢ·dᵢ). */
@Component
public final class Majority implements Scheme {
  private static final SumRule RULE = sum -> -Integer.signum(sum);
  private static final Option<Integer> LINES =
      Option.integer(SchemeLines.KEY, "Rows selected at once, L: an odd number.", 1, 16, 3)
          .trying(5, 7);

  @Override
  public String name() {
    return "majority";
  }

  @Override
  public String summary() {
    return "An odd number of rows at once, with two column levels and 2^L select vectors";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(LINES);
  }

  @Override
  public Addressing address(int rows, Settings settings) {
    int lines = settings.get(LINES);
    if (lines % 2 == 0) {
      throw new Refusal(
          "scheme.lines=" + lines + " is refused: a majority needs an odd number of lines.");
    }
    SchemeLines.requireRows(rows, lines);
    return new Voted(Block.split(rows, lines, RULE), RULE.levels(lines));
  }

  private record Voted(List<Block> blocks, List<Double> columnLevels) implements Addressing {
    @Override
    public void checkMatrix(SelectMatrix matrix) {
      int[] uses = new int[1 << matrix.lines()];
      for (int vector = 0; vector < matrix.vectors(); vector++) {
        int pattern = 0;
        for (int line = 0; line < matrix.lines(); line++) {
          pattern = 2 * pattern + (matrix.entry(line, vector) > 0 ? 1 : 0);
        }
        uses[pattern]++;
      }
      if (Arrays.stream(uses).anyMatch(count -> count != uses[0])) {
        throw new Refusal(
            "A majority of "
                + matrix.lines()
                + " lines needs each of the "
                + uses.length
                + " select vectors equally often, or a pixel may depend on its neighbours.");
      }
    }
  }
}
