package org.rowcol.core.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * The value of a column, in units of Vc. Write the plain formula: the pipeline tabulates it, so it
 * must depend on its arguments alone.
 */
@ConsumerType
@FunctionalInterface
public interface ColumnRule {
  /**
   * One of {@link Addressing#columnLevels}. Neither array is to be changed or kept.
   *
   * @param data 1 (on) or −1 (off) for each of the block's data rows
   * @param select the select vector, ±1 for each line
   */
  double column(int[] data, int[] select);
}
