package org.rowcol.core.api;

import java.util.function.DoubleUnaryOperator;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The gray frames of a cycle, and each level's data in them. Drive x runs from 0 (off) to 1 (on),
 * linear in a pixel's mean-square voltage; steady data for it would be d = 2x − 1. Every method
 * must give the same answer each time.
 */
@ConsumerType
public interface GrayPlan {
  /** How the gray frames and the select vectors take turns. */
  enum Interleave {
    /** A gray frame meets every vector before the next one starts. */
    NONE,
    /** Both step with every field: gray frame = (frame + vector) mod frames. */
    STEP_TOGETHER,
    /** A vector meets every gray frame, in consecutive fields, before the next one starts. */
    HOLD_VECTOR
  }

  /** The number of gray levels, from 2 to 256. Level 0 has the least drive, the last the most. */
  int levels();

  /** 1 for on or −1 for off; if {@link #analog}, any value. All four arguments count from 0. */
  double data(int frame, int subSlot, int level, int variant);

  /** A level's drive in a colour channel (0 on a mono panel); by default they are evenly spaced. */
  default double drive(int level, int channel) {
    return level / (levels() - 1.0);
  }

  /**
   * The drive that a pixel is promised, for a plan whose variants do not all get {@link #drive}.
   */
  default double shownDrive(int level, int channel, int variant) {
    return drive(level, channel);
  }

  /** The number of gray frames. Each lasts one frame of the scan. */
  default int frames() {
    return 1;
  }

  /** It changes the light over time, and no pixel's RMS. */
  default Interleave interleave() {
    return Interleave.NONE;
  }

  /** The factor on the row voltage in a gray frame, above 0 and at most 1. */
  default double rowGain(int frame) {
    return 1;
  }

  /** The factor on the column voltage in a gray frame, above 0 and at most 1. */
  default double columnGain(int frame) {
    return 1;
  }

  /** The number of slots into which each select period is split. */
  default int subSlots() {
    return 1;
  }

  /** A sub-slot's length, relative to the others'. */
  default double subSlotWeight(int subSlot) {
    return 1;
  }

  /** The number of kinds of pixel that get different data for one level, at most 256. */
  default int variants() {
    return 1;
  }

  /** The kind of the pixel at a row and a column electrode: a phase, a colour or a region. */
  default int variant(int row, int column) {
    return 0;
  }

  /**
   * Whether data may be other than ±1, which only a scheme with {@linkplain SumRule#LINEAR linear}
   * columns accepts. The mean of its square must then be 1, unless there is a {@link #virtualLine}.
   */
  default boolean analog() {
    return false;
  }

  /** Whether each block of L lines gets one more, without an electrode, with data √(L − Σ d²). */
  default boolean virtualLine() {
    return false;
  }

  /**
   * The plan with its levels moved to look evenly spaced, if it has levels to spare. The lowest and
   * highest drive, the frames and their gains must stay.
   *
   * @param driveForShade from 0..1, evenly spaced to the eye, to the drive that shows it; it rises
   */
  default GrayPlan placedBy(DoubleUnaryOperator driveForShade) {
    return this;
  }
}
