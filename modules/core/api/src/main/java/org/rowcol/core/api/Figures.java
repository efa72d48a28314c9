package org.rowcol.core.api;

import java.util.OptionalInt;
import org.osgi.annotation.versioning.ProviderType;

/** What a pipeline does with ideal electrodes, whatever the picture. */
@ProviderType
public interface Figures {
  /** The RMS voltage of the top level over that of level 0; infinite if that is 0 V. */
  double selectionRatio();

  /** The best that any scheme for arbitrary pictures has on N rows: √((√N + 1) / (√N − 1)). */
  double selectionRatioLimit();

  /** The RMS voltage of the top level, in volts. */
  double onRmsV();

  /** The RMS voltage of level 0, in volts. */
  double offRmsV();

  /** Vr/Vc. */
  double rowToColumn();

  /** The highest less the lowest voltage that any electrode can have, in volts. */
  double supplyV();

  /** The largest magnitude on a row, in volts. */
  double rowPeakV();

  /** The largest magnitude on a column, in volts. */
  double columnPeakV();

  /** How many voltages the rows take, over both polarities at one amplitude. */
  int rowLevels();

  /** The same for the columns; empty if they are analog. */
  OptionalInt columnLevels();

  /** The seconds in which every block has every select vector once. */
  double frameS();

  /** The shortest time for which the electrodes hold, in seconds. */
  double shortestSlotS();
}
