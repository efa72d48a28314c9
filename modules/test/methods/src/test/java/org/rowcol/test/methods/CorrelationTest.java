package org.rowcol.test.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rowcol.core.api.Levels;
import org.rowcol.core.api.Refusal;
import org.rowcol.core.api.Run;
import org.rowcol.test.support.Runs;

class CorrelationTest {
  private static final String FIVE_VOLTS = "scheme=correlation supply=5";

  /** Column c has its off pixels from row c on, so that the last columns have fewer, or none. */
  private static Levels diagonal(int rows, int traces) {
    return new Levels(
        rows, rows + 1, (row, column) -> row >= column && row < column + traces ? 0 : 1);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 0",
    "5, 1, 0",
    "12, 1, 0",
    "64, 1, 0",
    "12, 2, 0",
    "20, 3, 0",
    "12, 1, 0.75",
    "9, 2, 0.5"
  })
  void offAndOnFollowTheClosedFormsOnTwoLevels(int rows, int traces, double idle) {
    Levels picture = diagonal(rows, traces);
    Run run = Runs.of(picture, FIVE_VOLTS, "scheme.traces=" + traces, "scheme.idle=" + idle);
    Meter meter = Meter.of(run);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column <= rows; column++) {
        double share = picture.at(row, column) == 1 ? 0.5 : (traces - 1) / (2.0 * traces);
        assertEquals(5 * Math.sqrt(share * (1 - idle)), meter.rmsV[row][column], 1e-9);
      }
    }
    assertEquals(Math.sqrt(traces / (traces - 1.0)), run.figures().selectionRatio(), 1e-9);
    assertEquals(Set.of(0.0, 5.0), meter.rowLevelsV);
    assertEquals(Set.of(0.0, 5.0), meter.columnLevelsV);
    assertEquals(0, meter.dcMaxV, 1e-12);
  }

  @Test
  void withOneTraceOnPixelsAreAtSaturation() {
    assertEquals(
        3,
        Meter.of(Runs.of(diagonal(8, 1), "scheme=correlation panel.threshold=2 panel.saturation=3"))
            .rmsV[1][0],
        1e-9);
  }

  @Test
  void sylvesterCodesAreTheParityOfRowAndCounter() {
    List<double[]> slots =
        Meter.lines(Runs.of(diagonal(7, 1), FIVE_VOLTS, "matrix=sylvester").waveform()).toList();
    assertEquals(16, slots.size());
    for (int counter = 0; counter < 8; counter++) {
      for (int row = 0; row < 7; row++) {
        assertEquals(
            Integer.bitCount(row & counter) % 2 == 0 ? 5 : 0, slots.get(counter)[1 + row], 1e-12);
        assertEquals(5, slots.get(counter)[1 + row] + slots.get(8 + counter)[1 + row], 1e-12);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"5, 16", "12, 32", "40, 256"})
  void randomCodesKeepTheFloorAndReportTheirSpread(int rows, int length) {
    Run run =
        Runs.of(
            diagonal(rows, 1),
            FIVE_VOLTS,
            "matrix=random matrix.seed=7",
            "matrix.length=" + length);
    Meter meter = Meter.of(run);
    double furthestV = 0;
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column <= rows; column++) {
        double shareDiffering = Math.pow(meter.rmsV[row][column] / 5, 2);
        assertTrue(row == column ? shareDiffering == 0 : shareDiffering > 2.0 / rows);
        furthestV =
            Math.max(
                furthestV,
                row == column ? 0 : Math.abs(meter.rmsV[row][column] - run.figures().onRmsV()));
      }
    }
    assertTrue(furthestV > 0);
    assertEquals(furthestV, run.rmsErrorV().orElseThrow(), 1e-9);
  }

  @Test
  void codesTooShortForTheFloorAreRefused() {
    String message =
        assertThrows(
                Refusal.class,
                () -> Runs.of(diagonal(12, 1), FIVE_VOLTS, "matrix=random matrix.length=3"))
            .getMessage();
    assertTrue(message.contains("Longer codes would do"), message);
  }

  @Test
  void aColumnWithTooManyOffPixelsIsNamed() {
    Levels picture = new Levels(6, 5, (row, column) -> column == 3 && row < 2 ? 0 : 1);
    String message = assertThrows(Refusal.class, () -> Runs.of(picture, FIVE_VOLTS)).getMessage();
    assertTrue(
        message.startsWith("Column 3 of the picture (counted from 0) has 2 pixels"), message);
  }

  @Test
  void theClockHasThreeHandsOnTwentyThreeWires() {
    Meter meter = Meter.of(Runs.ofInput("clock:10:08:42", FIVE_VOLTS));
    assertEquals(List.of(12, 11), List.of(meter.rmsV.length, meter.rmsV[0].length));
    assertEquals(
        3,
        Stream.of(meter.rmsV).flatMapToDouble(Arrays::stream).filter(volts -> volts == 0).count());
  }

  @Test
  void allDigitsFitTwoRowsAndFiveColumnsEach() {
    Meter meter = Meter.of(Runs.ofInput("digits:0123456789", FIVE_VOLTS));
    assertEquals(List.of(2, 50), List.of(meter.rmsV.length, meter.rmsV[0].length));
  }
}
