package org.rowcol.backend.simulator;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.rowcol.core.api.Backend;
import org.rowcol.core.api.Option;
import org.rowcol.core.api.Output;
import org.rowcol.core.api.PixelMap;
import org.rowcol.core.api.Session;
import org.rowcol.core.api.Settings;
import org.rowcol.core.physics.Glass;
import org.rowcol.core.report.Report;
import org.rowcol.core.simulation.Bitmap;
import org.rowcol.core.simulation.Effect;
import org.rowcol.core.simulation.PanelPainter;
import org.rowcol.core.simulation.Simulation;

/** Simulates the glass, and writes what it would look like and how well it does. */
@Component
public final class SimulatorBackend implements Backend {
  /** So that a map with no crosstalk to speak of stays pale. */
  private static final double LEAST_CROSSTALK_RANGE_PERCENT = 0.1;

  @Override
  public String name() {
    return "simulator";
  }

  @Override
  public String summary() {
    return "The panel as the eye would see it, with contrast, flicker, crosstalk and power";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Effect.OPTION);
  }

  @Override
  public Session open(Settings settings) {
    Set<Effect> effects = settings.get(Effect.OPTION);
    return (run, output) -> show(Simulation.of(run, effects, output), output);
  }

  private static void show(Simulation simulation, Output output) throws IOException {
    Glass glass = simulation.glass();
    Bitmap panel = simulation.image();
    byte[] panelPng = panel.png();
    write(panelPng, "panel.png", output);
    DataFiles.writeMap(simulation.cycleRmsV(output), glass, "rms.csv", output);
    DataFiles.writeJson(simulation.figures(), "report.json", output);
    Summary.write(simulation, output);
    Optional<PixelMap> crosstalk = simulation.crosstalkPercent();
    if (crosstalk.isPresent()) {
      double range =
          Math.max(LEAST_CROSSTALK_RANGE_PERCENT, simulation.measures().crosstalkPercent() / 2);
      write(
          new PanelPainter(simulation.run(), PanelPainter.USUAL_SIZE)
              .signed(crosstalk.get(), range)
              .png(),
          "crosstalk.png",
          output);
      DataFiles.writeMap(crosstalk.get(), glass, "crosstalk.csv", output);
    }
    Report report = new Report(simulation);
    if (simulation.run().scenes().size() > 1) {
      SequenceFiles.write(simulation, report.viewer(), output);
    }
    report.write(panel, panelPng, output);
  }

  private static void write(byte[] png, String name, Output output) throws IOException {
    try (OutputStream file = output.file(name)) {
      file.write(png);
    }
  }
}
