package org.rowcol.core.pipeline;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.rowcol.core.api.PixelMap;
import org.rowcol.core.api.Unit;
import org.rowcol.core.physics.RmsMeter;

/**
 * How far the measured waveform is from the ideal one, where a converter or inexact codes move it.
 */
public final class Departures {
  /** The largest difference between a pixel's RMS and its promise. */
  public static final String RMS_ERROR_V = "rms_error_v";

  /** The DC that a converter's rounding would leave if no inverted half were added for it. */
  public static final String DAC_DC_V = "dac_dc_v";

  /** Error below this share of the on voltage is rounding. */
  public static final double ROUNDING = 1e-7;

  private Departures() {}

  static Map<String, Double> of(
      Drive drive,
      Cycle cycle,
      RmsMeter.Reading reading,
      PixelMap promisedRmsV,
      Messages messages) {
    double errorV = 0;
    for (int row = 0; row < cycle.rows(); row++) {
      for (int column = 0; column < cycle.columns(); column++) {
        errorV =
            Math.max(
                errorV, Math.abs(reading.rmsV().at(row, column) - promisedRmsV.at(row, column)));
      }
    }
    Map<String, Double> figures = new LinkedHashMap<>();
    double roundingV = ROUNDING * drive.tone().onRmsV();
    if (drive.toleranceV() > 0 || errorV > roundingV) {
      figures.put(RMS_ERROR_V, errorV);
    }
    if (errorV > drive.toleranceV() + roundingV) {
      messages.note(
          "Warning: a pixel is "
              + Unit.VOLT.format(errorV)
              + " from the RMS that its plugins promise. 'rowcol check JAR' finds out why.");
    }
    if (drive.method().dacBits().isPresent()) {
      Cycle withoutAddedHalf =
          drive.cycle(cycle.pictures(), cycle.frames(), drive.halvesWithoutDac());
      figures.put(
          DAC_DC_V,
          RmsMeter.measure(withoutAddedHalf, messages.progress("Measuring the converter"))
              .dcMaxV());
    }
    return Collections.unmodifiableMap(figures);
  }
}
