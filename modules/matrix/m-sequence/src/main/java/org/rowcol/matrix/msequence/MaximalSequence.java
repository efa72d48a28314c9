package org.rowcol.matrix.msequence;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.rowcol.core.api.MatrixGenerator;
import org.rowcol.core.api.SelectMatrix;
import org.rowcol.core.api.Settings;
import org.rowcol.core.methods.Hadamard;

/** The shifts of a maximal-length shift-register sequence, with one constant column. */
@Component
public final class MaximalSequence implements MatrixGenerator {
  @Override
  public String name() {
    return "m-sequence";
  }

  @Override
  public String summary() {
    return "Shifts of one maximal-length sequence, so that all rows have much the same spectrum";
  }

  @Override
  public SelectMatrix generate(int lines, Settings settings) {
    int order = Math.max(2, Hadamard.powerOfTwoOrder(lines));
    int period = order - 1;
    BitSet ones =
        IntStream.range(order / 2, order)
            .mapToObj(taps -> sequence(taps, period))
            .flatMap(Optional::stream)
            .findFirst()
            .orElseThrow();
    return Hadamard.firstRows(
        lines,
        order,
        (row, column) ->
            row > 0 && column < period && ones.get((row - 1 + column) % period) ? -1 : 1);
  }

  /**
   * The output of a Galois register; empty if it repeats early. The top tap makes it return to 1.
   */
  private static Optional<BitSet> sequence(int taps, int period) {
    BitSet ones = new BitSet(period);
    int state = 1;
    for (int step = 0; step < period; step++) {
      if (step > 0 && state == 1) {
        return Optional.empty();
      }
      boolean one = state % 2 == 1;
      ones.set(step, one);
      state = (state >> 1) ^ (one ? taps : 0);
    }
    return Optional.of(ones);
  }
}
