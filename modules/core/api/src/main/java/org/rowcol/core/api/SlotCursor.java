package org.rowcol.core.api;

import java.util.Arrays;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Steps through a waveform without allocating. A slot is a time in which no electrode changes.
 * Arrays that it returns are its own: read them before the next step, and leave them as they are.
 */
@ProviderType
public interface SlotCursor {
  /**
   * Moves to the next slot; false after the last.
   *
   * @throws java.util.concurrent.CancellationException if the thread was interrupted
   */
  boolean next();

  /** The slot's length in seconds. */
  double durationS();

  /** The slot's amplitude, as an index into {@link Waveform#ladders}. */
  int ladder();

  /** The row electrodes that are selected, from 0 at the top. */
  int[] selectedRows();

  /** The volts of the row at {@code index} in {@link #selectedRows}. */
  double selectedRowV(int index);

  /** The volts of all the other rows. */
  double restingRowV();

  /** The volts of each column electrode. */
  double[] columnsV();

  /** Writes the volts of each row electrode. */
  default void rowsV(double[] into) {
    Arrays.fill(into, restingRowV());
    int[] rows = selectedRows();
    for (int index = 0; index < rows.length; index++) {
      into[rows[index]] = selectedRowV(index);
    }
  }

  /** Whether the columns also come as codes, which is faster than {@link #columnsV}. */
  boolean coded();

  /** If {@link #coded}, an unsigned index into {@link #codesV} for each column, then padding. */
  byte[] columnCodes();

  /**
   * If {@link #coded}, the volts of each code in this slot. They change from slot to slot: for a
   * level's number in hardware, give the volts to {@link Ladder#columnCode}.
   */
  double[] codesV();
}
