package org.rowcol.core.design;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.rowcol.core.api.Option;
import org.rowcol.core.commands.Arguments;
import org.rowcol.core.commands.Command;
import org.rowcol.core.commands.Console;
import org.rowcol.core.commands.Workbench;
import org.rowcol.core.image.Input;
import org.rowcol.core.image.Inputs;
import org.rowcol.core.pipeline.Catalog;
import org.rowcol.core.pipeline.Keys;
import org.rowcol.core.pipeline.OutputFolder;
import org.rowcol.core.pipeline.RunRecord;
import org.rowcol.core.simulation.Effect;
import org.rowcol.core.text.SettingsMap;

/** Searches the installed plugins for the best pipelines within limits. */
@Component
public final class DesignCommand implements Command {
  private static final int LINES_SHOWN = 12;

  private final Workbench workbench;

  @Activate
  public DesignCommand(@Reference Workbench workbench) {
    this.workbench = workbench;
  }

  @Override
  public String name() {
    return "design";
  }

  @Override
  public String summary() {
    return "Searches all installed methods for the best within your limits";
  }

  @Override
  public String usage() {
    return "[INPUT] [-c FILE.cfg] [KEY=VALUE...] [limit.KEY=VALUE...] [-o DIR]";
  }

  @Override
  public String details() {
    return """
        What you set stays fixed, and commas list the values to try. The scheme, the gray method, their
        options, the matrix, the order and the rotation are searched where you leave them open. The
        winner is written to best.cfg, for drive -c.""";
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Limit.OPTIONS.stream(), Stream.of(Search.EFFORT)).toList();
  }

  @Override
  public void run(Arguments arguments, Console console) throws IOException {
    Catalog catalog = workbench.catalog();
    SettingsMap given = arguments.settings();
    Keys.requireKnown(
        Stream.concat(catalog.options().stream(), options().stream()).toList(), given);
    Limits limits = Limits.of(given);
    Search.Effort effort = given.get(Search.EFFORT);
    Grid grid = Grid.of(catalog, pipelineSettings(given));
    Input input = Inputs.open(arguments.words());
    try (OutputFolder output = Results.open(arguments, input.files(), console)) {
      Space space = new Space(catalog, grid, given.get(Limit.COLUMN_LEVELS));
      List<Candidate> candidates =
          new Search(new Bench(catalog, input, grid.fixed()), space, limits, console)
              .run(effort).stream()
                  .sorted(Comparator.comparing(Candidate::status).thenComparing(Ranking.BEST_FIRST))
                  .toList();
      Results.noteUnused(pipelineSettings(given), candidates, console);
      List<Candidate> pareto =
          Ranking.pareto(
              candidates.stream()
                  .filter(candidate -> candidate.status() == Candidate.Status.SIMULATED)
                  .toList());
      Results.writeCsv("candidates.csv", candidates, pareto, output);
      Results.writeCsv("pareto.csv", pareto, pareto, output);
      List<Candidate> paretoFirst =
          Stream.concat(
                  pareto.stream(),
                  candidates.stream()
                      .filter(candidate -> candidate.status() == Candidate.Status.SIMULATED))
              .distinct()
              .toList();
      ComparisonPage.write(input.name(), tally(candidates), paretoFirst, pareto, output);
      try (Writer file = output.textFile("best.cfg")) {
        file.write(
            "# The best pipeline that rowcol design found. Run it with: drive INPUT -c best.cfg -o ANOTHER_FOLDER\n"
                + RunRecord.lines(pareto.get(0).settings()));
      }
      output.commit();
      console.print(
          "The closest to the picture, then those that trade some of that for a lower supply, fewer levels or longer slots:\n\n"
              + CandidateTables.terminal(pareto.stream().limit(LINES_SHOWN).toList())
              + "\n\n"
              + tally(candidates)
              + "\n"
              + "Files "
              + output.filesInWords());
    }
  }

  /** Without this command's own keys, and with the effects that its limits need. */
  private SettingsMap pipelineSettings(SettingsMap given) {
    Set<Effect> effects = EnumSet.noneOf(Effect.class);
    effects.addAll(given.get(Effect.OPTION));
    given.get(Limit.FLICKER).ifPresent(limit -> effects.add(Effect.DYNAMICS));
    given.get(Limit.POWER).ifPresent(limit -> effects.add(Effect.ELECTRODES));
    SettingsMap settings = given;
    for (Option<?> option : options()) {
      settings = settings.without(option.key());
    }
    return effects.equals(given.get(Effect.OPTION))
        ? settings
        : settings.with(
            Effect.OPTION.key(),
            effects.stream().map(Effect::word).collect(Collectors.joining(",")));
  }

  private static String tally(List<Candidate> candidates) {
    Map<Candidate.Status, Long> counts =
        candidates.stream()
            .collect(Collectors.groupingBy(Candidate::status, TreeMap::new, Collectors.counting()));
    return "Of "
        + candidates.size()
        + " pipelines: "
        + counts.entrySet().stream()
            .map(count -> count.getValue() + " " + count.getKey().word())
            .collect(Collectors.joining(", "))
        + ".";
  }
}
