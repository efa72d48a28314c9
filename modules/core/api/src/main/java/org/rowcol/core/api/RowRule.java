package org.rowcol.core.api;

import org.osgi.annotation.versioning.ConsumerType;

/** The value of a selected row, in units of Vr. */
@ConsumerType
@FunctionalInterface
public interface RowRule {
  /** Each row of a block follows its own line of the matrix. */
  RowRule OWN_LINE = (index, select) -> select[index];

  /**
   * The value of the row at {@code index} in {@link Block#rows}.
   *
   * @param select the select vector, ±1 for each line; not to be changed or kept
   */
  double row(int index, int[] select);
}
