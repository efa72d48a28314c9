package org.rowcol.core.api;

import java.util.OptionalInt;

/**
 * What a pipeline does whatever the picture. Only the pipeline makes these, and it may add more.
 *
 * @param selectionRatio RMS of the top level over that of level 0; infinite if that is 0 V
 * @param selectionRatioLimit the best that any scheme for arbitrary pictures has on this many rows
 * @param onRmsV of the top level
 * @param offRmsV of level 0
 * @param rowToColumn Vr/Vc
 * @param supplyV the highest less the lowest voltage of any electrode
 * @param rowPeakV the largest magnitude on a row
 * @param columnPeakV the largest magnitude on a column
 * @param rowLevels over both polarities at one amplitude
 * @param columnLevels likewise; empty for analog columns
 * @param frameS the time in which every block has every select vector
 * @param shortestSlotS the shortest time for which the electrodes hold
 */
public record Figures(
    double selectionRatio,
    double selectionRatioLimit,
    double onRmsV,
    double offRmsV,
    double rowToColumn,
    double supplyV,
    double rowPeakV,
    double columnPeakV,
    int rowLevels,
    OptionalInt columnLevels,
    double frameS,
    double shortestSlotS) {}
