package org.rowcol.test.methods;

import java.util.Arrays;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.rowcol.core.api.Run;
import org.rowcol.core.api.SlotCursor;
import org.rowcol.core.api.Waveform;

/** Measures waveforms from their volts alone, with none of the product's arithmetic. */
final class Meter {
  final double[][] rmsV;
  final double dcMaxV;
  final TreeSet<Double> rowLevelsV = new TreeSet<>();
  final TreeSet<Double> columnLevelsV = new TreeSet<>();

  /** Each line is a duration, then the rows' volts, then the columns'. */
  Meter(int rows, int columns, Iterable<double[]> lines) {
    double[][] sum = new double[rows][columns];
    rmsV = new double[rows][columns];
    double totalS = 0;
    for (double[] line : lines) {
      totalS += line[0];
      for (int electrode = 0; electrode < rows + columns; electrode++) {
        (electrode < rows ? rowLevelsV : columnLevelsV)
            .add(Math.rint(line[1 + electrode] * 1e7) / 1e7 + 0.0);
      }
      for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++) {
          double volts = line[1 + row] - line[1 + rows + column];
          sum[row][column] += volts * line[0];
          rmsV[row][column] += volts * volts * line[0];
        }
      }
    }
    double cycleS = totalS;
    for (double[] row : rmsV) {
      Arrays.setAll(row, column -> Math.sqrt(row[column] / cycleS));
    }
    dcMaxV =
        Stream.of(sum).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow() / cycleS;
  }

  static Meter of(Run run) {
    return of(run.waveform());
  }

  static Meter of(Waveform waveform) {
    return new Meter(waveform.rows(), waveform.columns(), () -> lines(waveform).iterator());
  }

  static Stream<double[]> lines(Waveform waveform) {
    return Stream.iterate(waveform.slots(), SlotCursor::next, slot -> slot)
        .map(
            slot -> {
              double[] rowsV = new double[waveform.rows()];
              slot.rowsV(rowsV);
              double[] line = new double[1 + waveform.rows() + waveform.columns()];
              line[0] = slot.durationS();
              System.arraycopy(rowsV, 0, line, 1, rowsV.length);
              System.arraycopy(slot.columnsV(), 0, line, 1 + rowsV.length, waveform.columns());
              return line;
            });
  }

  double spanV() {
    return Math.max(rowLevelsV.last(), columnLevelsV.last())
        - Math.min(rowLevelsV.first(), columnLevelsV.first());
  }

  /** A pixel's place in mean square between an off and an on pixel. */
  double drive(int row, int column, double offV, double onV) {
    return (rmsV[row][column] * rmsV[row][column] - offV * offV) / (onV * onV - offV * offV);
  }
}
