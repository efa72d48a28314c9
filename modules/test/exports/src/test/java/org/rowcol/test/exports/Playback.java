package org.rowcol.test.exports;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Adds up the slots that a tool has read, and holds each pixel to the closed form. */
final class Playback {
  private static final Pattern LEVEL = Pattern.compile("(amplitude \\d+ \\w+ \\d+) = (\\S+) V");

  private final Case expected;
  private final int rows;
  private final int columns;
  private final double[][] sums;
  private final double[][] squares;
  private final Map<String, Double> table = new HashMap<>();
  private double cycleS;

  /** Takes the table of volts from the comments in a file's text. */
  Playback(Case expected, String text) {
    this.expected = expected;
    rows = expected.levels().rows();
    columns = expected.levels().columns();
    sums = new double[rows][columns];
    squares = new double[rows][columns];
    LEVEL
        .matcher(text)
        .results()
        .forEach(line -> table.put(line.group(1), Double.valueOf(line.group(2))));
  }

  /** A slot with the code of each row, and then of each column. */
  void addCodes(double durationS, int amplitude, IntUnaryOperator code) {
    addVolts(
        durationS,
        index ->
            table.get(
                "amplitude "
                    + amplitude
                    + (index < rows ? " row " : " column ")
                    + code.applyAsInt(index)));
  }

  /** A slot with the voltage of each row, and then of each column. */
  void addVolts(double durationS, IntToDoubleFunction electrodeV) {
    double[] volts = IntStream.range(0, rows + columns).mapToDouble(electrodeV).toArray();
    cycleS += durationS;
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        double pixelV = volts[row] - volts[rows + column];
        sums[row][column] += pixelV * durationS;
        squares[row][column] += pixelV * pixelV * durationS;
      }
    }
  }

  void check(double wantedCycleS, double cycleTolerance) {
    assertEquals(wantedCycleS, cycleS, cycleTolerance * wantedCycleS, "the cycle");
    double toleranceV = (expected.tolerance() + 1e-6) * expected.onV();
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        String pixel = " of pixel " + row + ", " + column;
        assertEquals(
            expected.rmsV(row, column),
            Math.sqrt(squares[row][column] / cycleS),
            toleranceV,
            "RMS" + pixel);
        assertEquals(0, sums[row][column] / cycleS, 5e-9, "DC" + pixel);
      }
    }
  }
}
