package org.rowcol.core.methods;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.rowcol.core.api.GrayPlan;

/** A gray plan with analog data, whose levels can therefore be placed anywhere. */
public abstract class AnalogPlan implements GrayPlan {
  private final double[] drives;

  protected AnalogPlan(int levels, DoubleUnaryOperator driveForShade) {
    drives = new double[levels];
    Arrays.setAll(drives, level -> driveForShade.applyAsDouble(level / (levels - 1.0)));
  }

  /** The steady data, d = 2x − 1, that gives a level's drive x. */
  protected final double steadyData(int level) {
    return 2 * drives[level] - 1;
  }

  @Override
  public final int levels() {
    return drives.length;
  }

  @Override
  public final double drive(int level, int channel) {
    return drives[level];
  }

  @Override
  public final boolean analog() {
    return true;
  }
}
