package org.rowcol.core.physics;

/** The static curve as a table, which is several times as fast as its formula. */
final class LightTable {
  private static final int STEPS = 4096;
  private static final double FLAT = 1e-7;

  private final float[] light = new float[STEPS + 2];
  private final double firstState;
  private final double stepsPerState;

  LightTable(Glass glass) {
    firstState = glass.curve().state(FLAT);
    stepsPerState = STEPS / (glass.curve().state(1 - FLAT) - firstState);
    for (int step = 0; step < light.length; step++) {
      light[step] = (float) glass.lightAtState(firstState + step / stepsPerState);
    }
  }

  float at(double state) {
    double position = (state - firstState) * stepsPerState;
    if (!(position > 0)) {
      return light[0];
    }
    if (position >= STEPS) {
      return light[STEPS];
    }
    int step = (int) position;
    return light[step] + (float) (position - step) * (light[step + 1] - light[step]);
  }
}
