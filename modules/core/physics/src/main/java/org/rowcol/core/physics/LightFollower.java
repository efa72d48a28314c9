package org.rowcol.core.physics;

import java.util.Arrays;
import java.util.function.DoubleConsumer;

/** Follows the tilt of a tile's pixels from their periodic state, and reports their light. */
final class LightFollower implements Sweep.Follower {
  /** Windows for finding the periodic state may be long, as nothing is sampled. */
  private static final double UNSAMPLED_CHANGE = 4;

  /** Between samples the state is taken as linear in time. */
  private static final double SAMPLED_CHANGE = 0.08;

  /** The two-point Gauss rule, as shares of an interval. */
  private static final double EARLY = 0.5 - 0.5 / Math.sqrt(3);

  /** Takes light as it comes: each row's in order of time, without gaps. */
  interface Sink {
    /** The mean light of each pixel of a row over an interval. */
    void add(int row, double fromS, double toS, float[] light);

    /** All rows have been added up to this time. */
    default void allArrived(double timeS) {}
  }

  private final Crystal crystal;
  private final LightTable table;
  private final Sink sink;
  private final double[][] shifts;
  private final double[][] p;
  private final double[][] q;
  private final double[][] states;
  private final double[] timesS;
  private final float[] light;
  private double[] spareStates;

  private LightFollower(Glass glass, double[][] tilts, double[][] shifts, Sink sink) {
    this.crystal = glass.crystal();
    this.table = new LightTable(glass);
    this.sink = sink;
    this.shifts = shifts;
    int width = tilts[0].length;
    p = tilts;
    q = new double[tilts.length][width];
    states = new double[tilts.length][width];
    timesS = new double[tilts.length];
    light = new float[width];
    spareStates = new double[width];
    for (int row = 0; row < tilts.length; row++) {
      Arrays.fill(q[row], 1);
      readStates(row, states[row]);
    }
  }

  /**
   * Plays a period twice: once to compose each pixel's map, whose fixed point is the state in which
   * it starts every period, and once from there to follow its light.
   *
   * @param shifts added to each pixel's state before its light is looked up
   */
  static void follow(
      Period period,
      Glass glass,
      Tile tile,
      double[][] shifts,
      double longestSampleS,
      Sink sink,
      DoubleConsumer progress) {
    double[][] tilts = periodicTilts(period, glass, tile, Tasks.step(progress, 0, 0.3));
    new Sweep(
            glass,
            tile,
            new LightFollower(glass, tilts, shifts, sink),
            SAMPLED_CHANGE,
            longestSampleS)
        .play(period, Tasks.step(progress, 0.3, 1));
  }

  private static double[][] periodicTilts(
      Period period, Glass glass, Tile tile, DoubleConsumer progress) {
    Mobius[] maps = new Mobius[tile.rows.length];
    Arrays.setAll(maps, row -> new Mobius(tile.columns.length));
    Sweep.Follower composer =
        new Sweep.Follower() {
          @Override
          public void apply(int row, Mobius step) {
            maps[row].append(step);
          }

          @Override
          public void arrive(int row, double timeS) {}

          @Override
          public void allArrived(double timeS) {
            for (Mobius map : maps) {
              map.normalize();
            }
          }
        };
    new Sweep(glass, tile, composer, UNSAMPLED_CHANGE, Double.POSITIVE_INFINITY)
        .play(period, progress);
    return Arrays.stream(maps).map(Mobius::fixedPoints).toArray(double[][]::new);
  }

  @Override
  public void apply(int row, Mobius step) {
    step.apply(p[row], q[row]);
  }

  @Override
  public void arrive(int row, double timeS) {
    if (timeS == timesS[row]) {
      return;
    }
    double[] before = states[row];
    double[] after = spareStates;
    double[] shift = shifts[row];
    readStates(row, after);
    for (int i = 0; i < light.length; i++) {
      double inset = EARLY * (after[i] - before[i]);
      light[i] =
          0.5f * (table.at(before[i] + shift[i] + inset) + table.at(after[i] + shift[i] - inset));
    }
    sink.add(row, timesS[row], timeS, light);
    states[row] = after;
    spareStates = before;
    timesS[row] = timeS;
  }

  @Override
  public void allArrived(double timeS) {
    sink.allArrived(timeS);
  }

  private void readStates(int row, double[] into) {
    double[] tilts = p[row];
    double[] scales = q[row];
    double knee = crystal.knee();
    double epsilon = crystal.epsilon();
    for (int i = 0; i < into.length; i++) {
      double tilt = tilts[i] / scales[i];
      tilts[i] = tilt;
      into[i] = knee + tilt - epsilon / tilt;
    }
    Arrays.fill(scales, 1);
  }
}
