package org.rowcol.core.pipeline;

import java.util.OptionalInt;
import org.rowcol.core.api.Figures;

/** The figures of a {@link Drive}. */
record DriveFigures(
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
    double shortestSlotS)
    implements Figures {}
