package org.rowcol.matrix.walsh;

import org.osgi.service.component.annotations.Component;
import org.rowcol.core.api.MatrixGenerator;
import org.rowcol.core.api.SelectMatrix;
import org.rowcol.core.api.Settings;
import org.rowcol.core.methods.Hadamard;

/** Sylvester's rows by sequency: row n changes sign n times. */
@Component
public final class Walsh implements MatrixGenerator {
  @Override
  public String name() {
    return "walsh";
  }

  @Override
  public String summary() {
    return "Hadamard matrix of order 2, 4, 8, 16 ... with the slowest rows first";
  }

  @Override
  public SelectMatrix generate(int lines, Settings settings) {
    int order = Hadamard.powerOfTwoOrder(lines);
    int bits = Integer.numberOfTrailingZeros(order);
    return Hadamard.firstRows(
        lines, order, (row, column) -> Hadamard.sylvester(naturalRow(row, bits), column));
  }

  /** The Gray code of the sequency, with its bits reversed. */
  private static int naturalRow(int sequency, int bits) {
    return Integer.reverse(sequency ^ (sequency >> 1)) >>> (Integer.SIZE - bits);
  }
}
