package org.rowcol.core.methods;

import org.rowcol.core.api.Refusal;

/** The setting {@code scheme.lines}. */
public final class SchemeLines {
  public static final String KEY = "scheme.lines";

  private SchemeLines() {}

  /**
   * Checks that a panel has the rows for selecting {@code lines} at once.
   *
   * @throws Refusal if it has fewer
   */
  public static void requireRows(int rows, int lines) {
    if (lines > rows) {
      throw new Refusal(
          KEY
              + "="
              + lines
              + " is refused: the panel has only "
              + rows
              + (rows == 1 ? " row." : " rows."));
    }
  }
}
