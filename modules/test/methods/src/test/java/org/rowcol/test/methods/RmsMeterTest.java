package org.rowcol.test.methods;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rowcol.core.api.Run;
import org.rowcol.test.support.Runs;

class RmsMeterTest {
  /** Wide panels, on which the meter merges slots. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "scheme=iapt gray=pwm",
        "scheme=reduced-mla gray=ppf gray.levels=40",
        "scheme=mla scheme.lines=2 gray=pwm scan.rotate=1"
      })
  void equalsThePlainSum(String method) {
    Run run = Runs.random(1, "panel.rows=8 panel.columns=1030", method);
    Meter plain = Meter.of(run);
    for (int row = 0; row < 8; row++) {
      int at = row;
      assertArrayEquals(
          plain.rmsV[row],
          IntStream.range(0, 1030).mapToDouble(column -> run.rmsV().at(at, column)).toArray(),
          1e-10);
    }
  }
}
