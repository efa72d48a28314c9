package org.rowcol.core.testkit.contract;

import java.util.Locale;
import java.util.stream.IntStream;
import org.rowcol.core.api.Ladder;
import org.rowcol.core.api.Run;
import org.rowcol.core.api.Scene;
import org.rowcol.core.api.SlotCursor;
import org.rowcol.core.api.Waveform;

/** Measures a waveform the slow, plain way, and sets it against what was declared. */
public final class WaveformContract {
  private static final double ROUNDING = 1e-9;
  private static final double RMS_ROUNDING = 1e-6;

  private final Run run;
  private final String input;
  private final double[][] meanV;
  private final double[][] meanSquare;

  private WaveformContract(Run run, String input) {
    this.run = run;
    this.input = input;
    meanV = new double[run.panel().rows()][run.panel().columns()];
    meanSquare = new double[run.panel().rows()][run.panel().columns()];
  }

  /**
   * Checks for DC, each pixel's RMS, the voltage levels and the figures.
   *
   * @param toleranceV how far an RMS voltage may be from its promise
   * @param input how to repeat the case, for the message
   */
  public static void check(Run run, double toleranceV, String input) {
    WaveformContract contract = new WaveformContract(run, input);
    contract.play();
    for (int row = 0; row < run.panel().rows(); row++) {
      for (int column = 0; column < run.panel().columns(); column++) {
        contract.checkPixel(row, column, toleranceV);
      }
    }
  }

  private void play() {
    Waveform waveform = run.waveform();
    double[] rowsV = new double[waveform.rows()];
    double lowestV = Double.POSITIVE_INFINITY;
    double highestV = Double.NEGATIVE_INFINITY;
    double totalS = 0;
    long slots = 0;
    for (SlotCursor slot = waveform.slots(); slot.next(); slots++) {
      slot.rowsV(rowsV);
      double[] columnsV = slot.columnsV();
      Ladder ladder = waveform.ladders().get(slot.ladder());
      for (double rowV : rowsV) {
        checkLevel(rowV, ladder.rowLevelsV().get(ladder.rowCode(rowV)), "row");
        lowestV = Math.min(lowestV, rowV);
        highestV = Math.max(highestV, rowV);
      }
      for (double columnV : columnsV) {
        checkLevel(
            columnV,
            ladder.columnLevelsV().isEmpty()
                ? columnV
                : ladder.columnLevelsV().get(ladder.columnCode(columnV)),
            "column");
        lowestV = Math.min(lowestV, columnV);
        highestV = Math.max(highestV, columnV);
      }
      add(rowsV, columnsV, slot.durationS() / waveform.cycleS());
      totalS += slot.durationS();
    }
    double spanV = highestV - lowestV;
    Violation.unless(
        spanV <= run.figures().supplyV() * (1 + ROUNDING),
        "voltage levels",
        () ->
            "the electrodes span "
                + spanV
                + " V, more than the supply of "
                + run.figures().supplyV()
                + " V",
        input);
    Violation.unless(
        slots == waveform.slotCount() && Math.abs(totalS / waveform.cycleS() - 1) < ROUNDING,
        "timing",
        () -> "the slots do not add up to the cycle",
        input);
  }

  private void add(double[] rowsV, double[] columnsV, double share) {
    for (int row = 0; row < rowsV.length; row++) {
      for (int column = 0; column < columnsV.length; column++) {
        double pixelV = rowsV[row] - columnsV[column];
        meanV[row][column] += share * pixelV;
        meanSquare[row][column] += share * pixelV * pixelV;
      }
    }
  }

  private void checkLevel(double volts, double nearestV, String electrode) {
    if (!(Math.abs(volts - nearestV) <= ROUNDING * run.figures().supplyV())) {
      throw new Violation(
          "voltage levels",
          "a "
              + electrode
              + " is at "
              + volts
              + " V, and the nearest declared level is "
              + nearestV
              + " V",
          input);
    }
  }

  private void checkPixel(int row, int column, double toleranceV) {
    String pixel = "the pixel at row " + row + ", column " + column;
    double dcV = meanV[row][column];
    Violation.unless(
        Math.abs(dcV) <= ROUNDING * run.figures().supplyV(),
        "no DC",
        () -> pixel + " has a mean of " + dcV + " V",
        input);
    double rmsV = Math.sqrt(meanSquare[row][column]);
    double roundingV = RMS_ROUNDING * run.figures().onRmsV();
    Violation.unless(
        Math.abs(rmsV - run.rmsV().at(row, column)) <= roundingV,
        "repeatable",
        () -> pixel + " has another RMS when the cycle is played again",
        input);
    // Only a picture that lasts whole cycles has a promise.
    if (run.scenes().size() == 1) {
      Scene scene = run.scenes().get(0);
      double promisedV = scene.promisedRmsV().at(row, column);
      Violation.unless(
          Math.abs(rmsV - promisedV) <= toleranceV + roundingV,
          "each pixel's RMS, whatever its neighbours show",
          () ->
              String.format(
                  Locale.ROOT,
                  "%s gets %.6f V, not the promised %.6f V; its column has the levels %s",
                  pixel,
                  rmsV,
                  promisedV,
                  IntStream.range(0, meanV.length)
                      .map(other -> scene.levels().at(other, column))
                      .boxed()
                      .toList()),
          input);
    }
  }
}
