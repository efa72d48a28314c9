package org.rowcol.matrix.sylvester;

import org.osgi.service.component.annotations.Component;
import org.rowcol.core.api.MatrixGenerator;
import org.rowcol.core.api.SelectMatrix;
import org.rowcol.core.api.Settings;
import org.rowcol.core.methods.Hadamard;

/** Hadamard matrices of order 2^p, in natural order. */
@Component
public final class Sylvester implements MatrixGenerator {
  @Override
  public String name() {
    return "sylvester";
  }

  @Override
  public String summary() {
    return "Hadamard matrix of order 2, 4, 8, 16 ... in natural order";
  }

  @Override
  public SelectMatrix generate(int lines, Settings settings) {
    return Hadamard.firstRows(lines, Hadamard.powerOfTwoOrder(lines), Hadamard::sylvester);
  }
}
