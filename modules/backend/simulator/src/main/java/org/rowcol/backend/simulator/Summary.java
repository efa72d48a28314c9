package org.rowcol.backend.simulator;

import org.rowcol.core.api.Output;
import org.rowcol.core.api.Unit;
import org.rowcol.core.physics.Flicker;
import org.rowcol.core.simulation.Effect;
import org.rowcol.core.simulation.Measures;
import org.rowcol.core.simulation.Simulation;
import org.rowcol.core.text.Words;

/** The simulator's lines in the terminal. */
final class Summary {
  private Summary() {}

  static void write(Simulation simulation, Output output) {
    Measures measures = simulation.measures();
    output.summary("Contrast", contrast(simulation));
    if (simulation.effects().contains(Effect.DYNAMICS)) {
      output.summary("Flicker", flicker(measures));
      output.summary(
          "Streaks", Words.percent(measures.streakPercent()) + " of the light, at the worst level");
      if (Double.isFinite(measures.riseS() + measures.fallS())) {
        output.summary(
            "Response",
            Words.time(measures.riseS())
                + " to turn on, "
                + Words.time(measures.fallS())
                + " to turn off, at "
                + Unit.CELSIUS.format(simulation.glass().temperatureC()));
      }
    }
    if (simulation.effects().contains(Effect.ELECTRODES)) {
      output.summary(
          "Crosstalk",
          Words.percent(measures.crosstalkPercent())
              + " of on less off; the weakest pixel loses "
              + Words.percent(measures.rmsLossPercent()));
      output.summary(
          "Power",
          Unit.WATT.format(measures.powerW())
              + " in the electrodes, whose time constant is "
              + Words.time(measures.electrodeTimeS()));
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
    String shown = Words.contrast(measures.contrast());
    String ideal = Words.contrast(measures.staticContrast());
    return shown.equals(ideal) ? shown : shown + " (" + ideal + " from ideal RMS voltages)";
  }

  private static String flicker(Measures measures) {
    if (measures.flickerDb() <= Flicker.FLOOR_DB) {
      return "none";
    }
    return Words.decibels(measures.flickerDb())
        + " at the worst pixel, "
        + Words.decibels(measures.patchFlickerDb())
        + " over "
        + Flicker.PATCH_PIXELS
        + " x "
        + Flicker.PATCH_PIXELS
        + " pixels";
  }
}
