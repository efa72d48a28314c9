package org.rowcol.test.exports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.rowcol.core.api.Backend;
import org.rowcol.core.api.Levels;
import org.rowcol.core.api.Run;
import org.rowcol.core.api.Session;
import org.rowcol.core.testkit.MemoryOutput;
import org.rowcol.test.support.Runs;

/**
 * A run with the RMS voltages that the closed forms give it.
 *
 * @param tolerance as a share of the on voltage
 */
record Case(String settings, Levels levels, int top, double offV, double onV, double tolerance) {
  static final String HOSTILE_NAME =
      "a */ $end \\\n.control\nshell touch x\n.endc\n#error ??/ größe `x` @0 \u202e.png\\";
  private static final double THRESHOLD_V = 2.1;
  private static final double SATURATION_V = 2.5;

  /** Small runs with every kind of level code and of timing. */
  static List<Case> coded() {
    return List.of(
        scanned("scheme=iapt gray=frc gray.levels=4", 5, 5, 4, 0),
        scanned("scheme=mla scheme.lines=3 gray=successive gray.levels=8", 5, 6, 8, 0),
        scanned(
            "scheme=reduced-mla scheme.lines=3 gray=pwm gray.levels=4 scan.rate=73", 6, 8, 4, 0),
        scanned(
            "scheme=mla scheme.lines=2 gray=am-virtual gray.levels=5 gray.dac-bits=11",
            4,
            4,
            5,
            1e-3),
        new Case(
            "scheme=correlation scheme.idle=0.37",
            new Levels(3, 4, (row, column) -> row == column ? 0 : 1),
            1,
            0,
            SATURATION_V,
            0));
  }

  /** A run whose selection ratio is the limit of Alt and Pleshko for {@code ratioRows}. */
  static Case scanned(String settings, int rows, int ratioRows, int grays, double tolerance) {
    Random random = new Random(rows);
    double ratio = Math.sqrt((Math.sqrt(ratioRows) + 1) / (Math.sqrt(ratioRows) - 1));
    return new Case(
        settings,
        new Levels(rows, 5, (row, column) -> random.nextInt(grays)),
        grays - 1,
        THRESHOLD_V,
        THRESHOLD_V * ratio,
        tolerance);
  }

  Run run(String... more) {
    return Runs.of(
        levels,
        settings,
        "panel.threshold=" + THRESHOLD_V,
        "panel.saturation=" + SATURATION_V,
        String.join(" ", more));
  }

  double rmsV(int row, int column) {
    return Math.sqrt(offV * offV + (onV * onV - offV * offV) * levels.at(row, column) / top);
  }

  /** Writes a back end's files into a folder, for a run of an input with a hostile name. */
  static MemoryOutput export(Backend backend, Run run, Path folder) throws IOException {
    MemoryOutput output = new MemoryOutput();
    try (Session session = backend.open(run.settings())) {
      session.check(run);
      session.show(Runs.named(run, HOSTILE_NAME), output);
    }
    for (String name : output.fileNames()) {
      Files.write(folder.resolve(name), output.bytes(name));
    }
    return output;
  }

  @Override
  public String toString() {
    return settings;
  }
}
