package org.rowcol.scheme.correlation;

import org.rowcol.core.api.Refusal;
import org.rowcol.core.api.SelectMatrix;

/**
 * The patent's floor: on more than four rows, any two codes differ for more than 2/N of the time.
 */
final class CodeDistance {
  private static final int FEWEST_ROWS = 5;

  private CodeDistance() {}

  static void require(SelectMatrix matrix) {
    int rows = matrix.lines() - 1;
    int length = matrix.vectors();
    long[][] codes = new long[matrix.lines()][(length + Long.SIZE - 1) / Long.SIZE];
    for (int line = 0; line < codes.length; line++) {
      for (int step = 0; step < length; step++) {
        codes[line][step / Long.SIZE] |= (matrix.entry(line, step) < 0 ? 1L : 0L) << step;
      }
      for (int earlier = 0; earlier < line; earlier++) {
        long differing = 0;
        for (int word = 0; word < codes[line].length; word++) {
          differing += Long.bitCount(codes[line][word] ^ codes[earlier][word]);
        }
        if (differing == 0 || (rows >= FEWEST_ROWS && differing * rows <= 2L * length)) {
          throw new Refusal(
              "Codes "
                  + (earlier + 1)
                  + " and "
                  + (line + 1)
                  + " differ in only "
                  + differing
                  + " of "
                  + length
                  + " steps, too few to turn a pixel on. Longer codes would do.");
        }
      }
    }
  }
}
