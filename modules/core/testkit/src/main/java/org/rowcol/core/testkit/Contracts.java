package org.rowcol.core.testkit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.rowcol.core.api.Backend;
import org.rowcol.core.api.MatrixGenerator;
import org.rowcol.core.api.Option;
import org.rowcol.core.api.Plugin;
import org.rowcol.core.api.Refusal;
import org.rowcol.core.api.Run;
import org.rowcol.core.api.Settings;
import org.rowcol.core.pipeline.PipelineOptions;

/** Holds a plugin of any kind to what it declares. The cases are seeded, so a failure repeats. */
public final class Contracts {
  private Contracts() {}

  /**
   * Tries the plugin with its defaults, and with each of its options' trial values in turn.
   *
   * @param settings {@code key=value} for all cases, such as a file that the plugin needs
   * @return the number of cases that the plugin accepted and passed
   * @throws Violation for the first case that fails, or if the plugin refuses them all
   */
  public static int check(Plugin plugin, String... settings) {
    Settings fixed = Settings.of(settings);
    Cases cases = new Cases();
    checkDeclarations(plugin);
    for (Settings variation : variations(plugin, fixed)) {
      if (plugin instanceof MatrixGenerator generator) {
        MatrixContract.check(generator, variation, cases);
      } else if (plugin instanceof Backend backend) {
        BackendContract.check(backend, variation, cases);
      } else {
        DriveContract.check(plugin, variation, cases);
      }
    }
    return cases.passed();
  }

  /**
   * Checks a pipeline's waveform, pixel by pixel, against what its plugins declare: no DC, each
   * pixel's RMS, the voltage levels and the figures.
   *
   * @param toleranceV how far an RMS voltage may be from its promise
   * @throws Violation if it does not hold
   */
  public static void checkRun(Run run, double toleranceV) {
    WaveformContract.check(run, toleranceV, Cases.describe(run.settings()));
  }

  private static List<Settings> variations(Plugin plugin, Settings fixed) {
    List<Settings> variations = new ArrayList<>(List.of(fixed));
    for (Option<?> option : plugin.options()) {
      for (String trial : option.trials()) {
        if (!fixed.entries().containsKey(option.key()) && !trial.equals(option.defaultText())) {
          variations.add(fixed.with(option.key(), trial));
        }
      }
    }
    return variations;
  }

  private static void checkDeclarations(Plugin plugin) {
    String property = "declarations";
    String name = plugin.name();
    Violation.unless(
        name.matches("[a-z][a-z0-9-]*"),
        property,
        () -> "a name has lower-case letters, digits and hyphens",
        name);
    Violation.unless(!plugin.summary().isBlank(), property, () -> "the summary is empty", name);
    Set<String> keys = new HashSet<>();
    PipelineOptions.CORE.forEach(option -> keys.add(option.key()));
    for (Option<?> option : plugin.options()) {
      String key = option.key();
      Violation.unless(
          key.matches("[a-z][a-z0-9-]*(\\.[a-z0-9-]+)+"),
          property,
          () -> "a key is in lower case and has a dot, as scheme.lines",
          key);
      Violation.unless(
          keys.add(key), property, () -> "the key is declared twice, or belongs to the core", key);
      for (String text :
          Stream.concat(Stream.of(option.defaultText()), option.trials().stream()).toList()) {
        try {
          String printed = Settings.NONE.with(key, text).text(option);
          Violation.unless(
              Settings.NONE.with(key, printed).text(option).equals(printed),
              property,
              () -> "the value does not read back",
              key + "=" + text);
        } catch (Refusal refusal) {
          throw new Violation(
              property, "its own default or trial value fails: " + refusal.getMessage(), key);
        }
      }
    }
  }
}
