package org.rowcol.core.api;

import java.util.List;
import java.util.stream.IntStream;
import org.osgi.annotation.versioning.ConsumerType;

/** A column rule that needs only Σ select·data. It is bit-sliced, and so fast at any size. */
@ConsumerType
@FunctionalInterface
public interface SumRule extends ColumnRule {
  /** The column is −Σ select·data. Only a sum rule with these values carries analog data. */
  SumRule LINEAR = sum -> -sum;

  /** The column's value in units of Vc, for a sum from −L to L in steps of 2. */
  double ofSum(int sum);

  @Override
  @SuppressWarnings("FunctionalInterfaceMethodChanged") // Both forms give the same value.
  default double column(int[] data, int[] select) {
    int sum = 0;
    for (int line = 0; line < data.length; line++) {
      sum += data[line] * select[line];
    }
    return ofSum(sum);
  }

  /** The values that this rule takes for a block of {@code lines}, rising. */
  default List<Double> levels(int lines) {
    // Adding 0.0 turns −0.0 into 0.0.
    return IntStream.rangeClosed(0, lines)
        .mapToObj(differing -> ofSum(lines - 2 * differing) + 0.0)
        .distinct()
        .sorted()
        .toList();
  }
}
