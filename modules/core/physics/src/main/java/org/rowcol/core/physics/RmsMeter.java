package org.rowcol.core.physics;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.rowcol.core.api.PixelMap;
import org.rowcol.core.api.SlotCursor;
import org.rowcol.core.api.Waveform;

/**
 * Each pixel's RMS and mean voltage on ideal electrodes. With c a column's voltage and e a selected
 * row's, both from the resting rows, a pixel's square is c², plus e² − 2·e·c while it is selected.
 * So the work is per column, and per selected row only when the rows change.
 */
public final class RmsMeter {
  /** A mean square this far below its terms is rounding error: the pixel is at 0 V. */
  private static final double ROUNDING = 1e-13;

  private static final int SLOTS_PER_REPORT = 1024;

  /**
   * What was measured.
   *
   * @param dcMaxV the largest magnitude of any pixel's mean; NaN if a voltage was
   */
  public record Reading(PixelMap rmsV, double dcMaxV) {}

  // Integrals over time, in V·s and V²·s.
  private final double[] columnSum;
  private final double[] rowSum;
  private final double[] rowSquare;
  private final double[][] product;

  // What has been summed since the rows last changed.
  private final ColumnSums heldColumns;
  private final double[] heldRowV;
  private int[] heldRows = new int[0];
  private double heldS;

  private RmsMeter(int rows, int columns) {
    columnSum = new double[columns];
    rowSum = new double[rows];
    rowSquare = new double[rows];
    product = new double[rows][columns];
    heldColumns = new ColumnSums(columns);
    heldRowV = new double[rows];
  }

  /** Plays the waveform once; {@code progress} gets the share that is done. */
  public static Reading measure(Waveform waveform, DoubleConsumer progress) {
    RmsMeter meter = new RmsMeter(waveform.rows(), waveform.columns());
    SlotCursor slot = waveform.slots();
    for (long count = 0; slot.next(); count++) {
      meter.add(slot);
      if (count % SLOTS_PER_REPORT == 0) {
        progress.accept((double) count / waveform.slotCount());
      }
    }
    meter.releaseRows();
    progress.accept(1);
    return meter.reading(waveform.cycleS());
  }

  private void add(SlotCursor slot) {
    double restV = slot.restingRowV();
    double durationS = slot.durationS();
    int[] rows = slot.selectedRows();
    boolean sameRows = Arrays.equals(rows, heldRows);
    for (int index = 0; sameRows && index < rows.length; index++) {
      sameRows = heldRowV[index] == slot.selectedRowV(index) - restV;
    }
    if (!sameRows) {
      releaseRows();
      heldRows = rows;
      for (int index = 0; index < rows.length; index++) {
        heldRowV[index] = slot.selectedRowV(index) - restV;
      }
    }
    heldS += durationS;
    heldColumns.add(slot, restV);
  }

  private void releaseRows() {
    double[] heldColumnSum = heldColumns.sums();
    for (int index = 0; index < heldRows.length; index++) {
      int row = heldRows[index];
      double volts = heldRowV[index];
      rowSum[row] += volts * heldS;
      rowSquare[row] += volts * volts * heldS;
      addMultiple(product[row], heldColumnSum, volts);
    }
    addMultiple(columnSum, heldColumnSum, 1);
    Arrays.fill(heldColumnSum, 0);
    heldS = 0;
  }

  private static void addMultiple(double[] into, double[] terms, double factor) {
    for (int column = 0; column < into.length; column++) {
      into[column] += factor * terms[column];
    }
  }

  private Reading reading(double cycleS) {
    double[][] rmsV = product;
    double[] columnSquare = heldColumns.squares();
    for (int row = 0; row < rmsV.length; row++) {
      for (int column = 0; column < columnSum.length; column++) {
        double squares = rowSquare[row] + columnSquare[column];
        double total = squares - 2 * product[row][column];
        rmsV[row][column] = total < ROUNDING * squares ? 0 : Math.sqrt(total / cycleS);
      }
    }
    var rowRange = Arrays.stream(rowSum).summaryStatistics();
    var columnRange = Arrays.stream(columnSum).summaryStatistics();
    double largest =
        Math.max(
            rowRange.getMax() - columnRange.getMin(), columnRange.getMax() - rowRange.getMin());
    return new Reading((row, column) -> rmsV[row][column], largest / cycleS);
  }
}
