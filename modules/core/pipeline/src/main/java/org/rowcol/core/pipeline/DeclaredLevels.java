package org.rowcol.core.pipeline;

import java.util.Arrays;
import java.util.List;

/**
 * The column levels that a scheme declares. No other value gets out, so the supply is as stated.
 */
final class DeclaredLevels {
  private static final double SAME_LEVEL = 1e-9;

  private final double[] values;

  DeclaredLevels(List<Double> levels) {
    values = levels.stream().mapToDouble(Double::doubleValue).sorted().toArray();
  }

  /** Rising. */
  double[] values() {
    return values;
  }

  int code(double value) {
    int code = 0;
    for (int step = Integer.highestOneBit(values.length); step > 0; step >>= 1) {
      code += code + step < values.length && values[code + step] <= value + SAME_LEVEL ? step : 0;
    }
    if (values.length == 0 || !(Math.abs(values[code] - value) <= SAME_LEVEL)) {
      throw new IllegalStateException(
          "The scheme is faulty: its column rule gave "
              + value
              + ", which is not among its column levels "
              + Arrays.toString(values)
              + ".");
    }
    return code;
  }
}
