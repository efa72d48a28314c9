package org.rowcol.matrix.exhaustive;

import org.osgi.service.component.annotations.Component;
import org.rowcol.core.api.MatrixGenerator;
import org.rowcol.core.api.Refusal;
import org.rowcol.core.api.SelectMatrix;
import org.rowcol.core.api.Settings;

/** All 2^L select vectors, in Gray-code order so that one row changes at a time. */
@Component
public final class Exhaustive implements MatrixGenerator {
  private static final int MOST_LINES = 16;

  @Override
  public String name() {
    return "exhaustive";
  }

  @Override
  public String summary() {
    return "All 2^L select vectors, for up to " + MOST_LINES + " lines";
  }

  @Override
  public SelectMatrix generate(int lines, Settings settings) {
    if (lines > MOST_LINES) {
      throw new Refusal(
          "It makes 2^L vectors, and so has at most " + MOST_LINES + " lines, not " + lines + ".");
    }
    return new SelectMatrix(
        lines, 1 << lines, (line, vector) -> ((vector ^ (vector >> 1)) >> line) % 2 == 0 ? 1 : -1);
  }
}
