package org.rowcol.core.physics;

import java.util.List;

/**
 * One pixel's light over the time after which it repeats: the cycle, or half of it where the second
 * half is the first inverted.
 *
 * @param light the mean over each of a number of equal steps
 */
public record LightTrace(Pixel pixel, double durationS, List<Double> light) {
  public double stepS() {
    return durationS / light.size();
  }
}
