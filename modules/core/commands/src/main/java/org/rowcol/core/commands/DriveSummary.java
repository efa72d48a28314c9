package org.rowcol.core.commands;

import java.util.Locale;
import java.util.Optional;
import org.rowcol.core.api.Figures;
import org.rowcol.core.api.Output;
import org.rowcol.core.api.Panel;
import org.rowcol.core.api.Run;
import org.rowcol.core.api.Settings;
import org.rowcol.core.api.Unit;
import org.rowcol.core.pipeline.Departures;
import org.rowcol.core.pipeline.PipelineOptions;

/** The lines that tell an engineer what a run needs and gives. */
public final class DriveSummary {
  /** DC below a nanovolt is rounding error. */
  private static final double NO_DC_V = 1e-9;

  private static final double ROUNDING = 1e-9;

  private DriveSummary() {}

  public static void write(Run run, Output output) {
    writeChoices(run, output);
    writeFigures(run, output);
    writeDepartures(run, output);
  }

  private static void writeChoices(Run run, Output output) {
    Panel panel = run.panel();
    Settings settings = run.settings();
    output.summary(
        "Panel",
        format(
            "%d x %d %s, threshold %s",
            panel.columns() / panel.channels(),
            panel.rows(),
            panel.channels() == 1 ? "mono" : "RGB",
            volts(panel.thresholdV())));
    String matrix =
        settings
            .get(PipelineOptions.MATRIX)
            .map(
                name ->
                    format(" on %s %d x %d", name, run.matrix().lines(), run.matrix().vectors()))
            .orElse("");
    output.summary(
        "Method",
        format(
            "%s%s, gray %s, %d levels",
            settings.get(PipelineOptions.SCHEME),
            matrix,
            settings.get(PipelineOptions.GRAY),
            run.levelsRmsV(0).size()));
  }

  private static void writeFigures(Run run, Output output) {
    Figures figures = run.figures();
    output.summary(
        "Selection ratio",
        format(
            "%s against a limit of %s%s; on %s, off %s RMS",
            ratio(figures.selectionRatio()),
            ratio(figures.selectionRatioLimit()),
            figures.selectionRatio() > figures.selectionRatioLimit() * (1 + ROUNDING)
                ? " for schemes that show any picture sharply"
                : "",
            volts(figures.onRmsV()),
            volts(figures.offRmsV())));
    output.summary(
        "Supply",
        format(
            "%s; row peak %s, column peak %s, Vr/Vc %s",
            volts(figures.supplyV()),
            volts(figures.rowPeakV()),
            volts(figures.columnPeakV()),
            Unit.NONE.format(figures.rowToColumn())));
    int amplitudes = run.waveform().ladders().size();
    output.summary(
        "Levels",
        format(
            "%d on the rows, %s on the columns%s",
            figures.rowLevels(),
            figures.columnLevels().isPresent() ? figures.columnLevels().getAsInt() : "analog",
            amplitudes > 1 ? ", at each of " + amplitudes + " amplitudes" : ""));
    output.summary(
        "Shortest slot",
        format(
            "%s; %,d slots in a cycle of %s, at %s frames/s",
            Unit.SECOND.format(figures.shortestSlotS()),
            run.waveform().slotCount(),
            Unit.SECOND.format(run.waveform().cycleS()),
            Unit.NONE.format(1 / figures.frameS())));
    output.summary(
        "DC",
        run.dcMaxV() < NO_DC_V
            ? "none (below 1 nV on every pixel)"
            : "at most " + volts(run.dcMaxV()));
  }

  private static void writeDepartures(Run run, Output output) {
    Figures figures = run.figures();
    Optional.ofNullable(run.extraFigures().get(Departures.RMS_ERROR_V))
        .ifPresent(
            errorV ->
                output.summary(
                    "RMS error",
                    format(
                        "up to %s, which is %.1f %% of on less off",
                        volts(errorV), 100 * errorV / (figures.onRmsV() - figures.offRmsV()))));
    Optional.ofNullable(run.extraFigures().get(Departures.DAC_DC_V))
        .ifPresent(
            dcV ->
                output.summary(
                    "Converter DC",
                    dcV < NO_DC_V
                        ? "none"
                        : "rounding would leave " + volts(dcV) + "; an inverted half cancels it"));
  }

  private static String ratio(double ratio) {
    return Double.isFinite(ratio) ? format("%.5f", ratio) : "infinity";
  }

  private static String volts(double volts) {
    return Unit.VOLT.format(volts);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more bundle at run time.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
