package org.rowcol.backend.simulator;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.rowcol.core.api.Output;
import org.rowcol.core.api.Unit;
import org.rowcol.core.physics.Flicker;
import org.rowcol.core.simulation.Effect;
import org.rowcol.core.simulation.Measures;
import org.rowcol.core.simulation.Simulation;

/** The simulator's lines in the terminal. */
final class Summary {
  private Summary() {}

  static void write(Simulation simulation, Output output) {
    Measures measures = simulation.measures();
    output.summary("Contrast", contrast(simulation));
    if (simulation.effects().contains(Effect.DYNAMICS)) {
      output.summary("Flicker", flicker(measures));
      output.summary(
          "Streaks", percent(measures.streakPercent()) + " of the light, at the worst level");
      if (Double.isFinite(measures.riseS() + measures.fallS())) {
        output.summary(
            "Response",
            time(measures.riseS())
                + " to turn on, "
                + time(measures.fallS())
                + " to turn off, at "
                + Unit.CELSIUS.format(simulation.glass().temperatureC()));
      }
    }
    if (simulation.effects().contains(Effect.ELECTRODES)) {
      output.summary(
          "Crosstalk",
          percent(measures.crosstalkPercent())
              + " of on less off; the weakest pixel loses "
              + percent(measures.rmsLossPercent()));
      output.summary(
          "Power",
          Unit.WATT.format(measures.powerW())
              + " in the electrodes, whose time constant is "
              + time(measures.electrodeTimeS()));
    }
    int pictures = simulation.run().scenes().size();
    if (pictures > 1) {
      output.summary(
          "Sequence",
          pictures
              + " pictures, played in panel.gif; panel.png and these figures are of the first");
    }
  }

  private static String contrast(Simulation simulation) {
    Measures measures = simulation.measures();
    if (simulation.levelsLight().size() == 1) {
      return "none, as the picture has one level";
    }
    String shown = ratio(measures.contrast());
    String ideal = ratio(measures.staticContrast());
    return shown.equals(ideal) ? shown : shown + " (" + ideal + " from ideal RMS voltages)";
  }

  private static String flicker(Measures measures) {
    if (measures.flickerDb() <= Flicker.FLOOR_DB) {
      return "none";
    }
    return String.format(
        Locale.ROOT,
        "%.1f dB at the worst pixel, %.1f dB over %d x %<d pixels",
        measures.flickerDb(),
        measures.patchFlickerDb(),
        Flicker.PATCH_PIXELS);
  }

  private static String ratio(double contrast) {
    return Double.isFinite(contrast)
        ? String.format(Locale.ROOT, "%.1f : 1", contrast)
        : "infinite";
  }

  private static String percent(double value) {
    return String.format(Locale.ROOT, "%.1f %%", value);
  }

  private static String time(double seconds) {
    return Unit.SECOND.format(new BigDecimal(seconds).round(new MathContext(3)).doubleValue());
  }
}
