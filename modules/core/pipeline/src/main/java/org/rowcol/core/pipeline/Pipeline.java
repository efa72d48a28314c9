package org.rowcol.core.pipeline;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rowcol.core.api.Backend;
import org.rowcol.core.api.Figures;
import org.rowcol.core.api.GrayPlan;
import org.rowcol.core.api.Messages;
import org.rowcol.core.api.Option;
import org.rowcol.core.api.Plugin;
import org.rowcol.core.api.Refusal;
import org.rowcol.core.api.Run;
import org.rowcol.core.image.Input;
import org.rowcol.core.physics.Glass;
import org.rowcol.core.physics.PanelOptions;
import org.rowcol.core.text.SettingsMap;

/** Plugins and settings that are known to fit together, ready to run on an input. */
public final class Pipeline {
  private final Input input;
  private final SettingsMap settings;
  private final List<Plugin> plugins;
  private final Drive drive;
  private final List<Path> inputFiles;

  private Pipeline(
      Input input, SettingsMap settings, List<Plugin> plugins, Drive drive, List<Path> inputFiles) {
    this.input = input;
    this.settings = settings;
    this.plugins = plugins;
    this.drive = drive;
    this.inputFiles = inputFiles;
  }

  /**
   * Checks every setting and works out the voltages, without looking at the picture.
   *
   * @param user the settings that go over the catalog's defaults and the panel's
   * @throws Refusal with the cause and, where one is near, a choice that works
   */
  public static Pipeline compose(
      Catalog catalog, SettingsMap user, Input input, Messages messages) {
    return compose(catalog, user, input, messages, true);
  }

  /**
   * As {@link #compose}, for searches: silent, and without the cost of looking for a choice that
   * works.
   */
  public static Pipeline composeCandidate(Catalog catalog, SettingsMap user, Input input) {
    return compose(catalog, user, input, Messages.SILENT, false);
  }

  private static Pipeline compose(
      Catalog catalog, SettingsMap user, Input input, Messages messages, boolean withRemedies) {
    SettingsMap layered = Layers.resolve(catalog, input.geometry(), user);
    // First, as the keys of a plugin that is missing would be taken for mistakes.
    List<Plugin> plugins = namedPlugins(catalog, layered);
    Keys.requireKnown(catalog.options(), layered);
    // A value that is wrong in itself needs no search for a remedy.
    PipelineOptions.DRIVE.forEach(layered::get);
    plugins.forEach(plugin -> plugin.options().forEach(layered::get));
    Glass panel = Glass.of(layered);
    GrayPlan plan = Method.plan(catalog, panel, layered);
    Method method;
    try {
      method = Method.of(catalog, panel, plan, layered);
    } catch (Refusal refusal) {
      throw withRemedies ? Remedies.add(refusal, catalog, panel, layered) : refusal;
    }
    method.choice().generator().ifPresent(plugins::add);
    SettingsMap settings =
        Keys.resolve(layered, plugins)
            .with(Kind.MATRIX.key(), method.choice().generator().map(Plugin::name).orElse("auto"));
    Optional<Path> panelFile =
        Layers.panelFile(catalog, layered).filter(file -> !catalog.panels().containsValue(file));
    if (panelFile.isPresent()) {
      settings = settings.with(PipelineOptions.PANEL.key(), panelFile.get().toString());
    }
    Keys.noteUnused(catalog, user, settings, messages);
    if (layered.get(PipelineOptions.MATRIX).isPresent() && method.choice().generator().isEmpty()) {
      messages.note("matrix is ignored: one line at a time needs none.");
    }
    if (method.lines() > 1) {
      settings =
          ignoring(
              PipelineOptions.BIAS,
              "it is for one line at a time. Set scheme.row-to-column instead.",
              settings,
              messages);
    }
    if (!method.analog()) {
      settings =
          ignoring(PipelineOptions.DAC_BITS, "the columns are not analog.", settings, messages);
    }
    notePanelOverridden(user, messages);
    Drive drive = Drive.of(panel, method, settings);
    if (settings.get(PipelineOptions.SUPPLY).isPresent()) {
      drive.excess().ifPresent(messages::note);
    }
    return new Pipeline(input, settings, List.copyOf(plugins), drive, filesOf(input, settings));
  }

  /** The scheme, the gray method and the back ends. */
  private static List<Plugin> namedPlugins(Catalog catalog, SettingsMap settings) {
    List<Plugin> plugins = new ArrayList<>();
    plugins.add(catalog.require(Kind.SCHEME, settings.get(PipelineOptions.SCHEME)));
    plugins.add(catalog.require(Kind.GRAY, settings.get(PipelineOptions.GRAY)));
    settings.get(PipelineOptions.MATRIX).ifPresent(name -> catalog.require(Kind.MATRIX, name));
    String backends = settings.get(PipelineOptions.BACKEND);
    if (!backends.isEmpty() || !catalog.all(Kind.BACKEND).isEmpty()) {
      Stream.of(backends.split(",", -1))
          .map(String::strip)
          .distinct()
          .forEach(name -> plugins.add(catalog.require(Kind.BACKEND, name)));
    }
    return plugins;
  }

  /** The settings without an option that does not apply, with a note if it had a value. */
  private static <T> SettingsMap ignoring(
      Option<Optional<T>> option, String reason, SettingsMap settings, Messages messages) {
    if (settings.get(option).isPresent()) {
      messages.note(option.key() + " is ignored: " + reason);
    }
    return settings.without(option.key());
  }

  /** A saved run's file holds all its panel's numbers, and those win over any preset. */
  private static void notePanelOverridden(SettingsMap user, Messages messages) {
    SettingsMap.Entry panel = user.entries().get(PipelineOptions.PANEL.key());
    SettingsMap.Entry rows = user.entries().get(PanelOptions.ROWS.key());
    if (panel != null && panel.origin().isEmpty() && rows != null && !rows.origin().isEmpty()) {
      messages.note(
          "The file's panel.* keys, such as "
              + PanelOptions.ROWS.key()
              + " ("
              + rows.origin()
              + "), override those of panel="
              + panel.text()
              + ".");
    }
  }

  /** Resolved settings name their files by absolute paths. */
  private static List<Path> filesOf(Input input, SettingsMap settings) {
    List<Path> files = new ArrayList<>(input.files());
    for (SettingsMap.Entry entry : settings.entries().values()) {
      File file = new File(entry.text());
      if (file.isAbsolute() && file.isFile()) {
        files.add(file.toPath());
      }
    }
    return List.copyOf(files);
  }

  /** Every setting in use, in a form that repeats the run from any folder. */
  public SettingsMap settings() {
    return settings;
  }

  /** The plugins in use, the back ends and the matrix generator included. */
  public List<Plugin> plugins() {
    return plugins;
  }

  public List<Backend> backends() {
    return plugins.stream().filter(Backend.class::isInstance).map(Backend.class::cast).toList();
  }

  /** The input's files and those that the settings name. */
  public List<Path> inputFiles() {
    return inputFiles;
  }

  /**
   * Opens the folder for this pipeline's results, which must overwrite neither its input nor {@code
   * settingsFiles}.
   */
  public OutputFolder openOutput(Path folder, List<Path> settingsFiles, Messages messages)
      throws IOException {
    return OutputFolder.openForRun(
        folder,
        Stream.concat(inputFiles.stream(), settingsFiles.stream()).toList(),
        settings,
        messages);
  }

  public Glass panel() {
    return drive.panel();
  }

  public Figures figures() {
    return drive.figures();
  }

  /** The slots in the cycle of a still picture. */
  public long slotCount() {
    return fieldCount() * drive.schedule().slotsPerField();
  }

  /** The frames in the cycle of a still picture. */
  public int frameCount() {
    return drive.schedule().stillFrames() * drive.schedule().stillHalves();
  }

  /** The fields in the cycle of a still picture. */
  public long fieldCount() {
    return (long) frameCount() * drive.method().matrix().vectors();
  }

  /** The drive of each gray level in a colour channel. */
  public List<Double> levelDrives(int channel) {
    return Arrays.stream(drive.drives(channel)).boxed().toList();
  }

  /** How many pixels of one column may be less than fully on. */
  public int mostOffPerColumn() {
    return drive.method().addressing().mostOffPerColumn();
  }

  /** How far a pixel's RMS may be from its promise; 0 for an exact pipeline. */
  public double toleranceV() {
    return drive.toleranceV();
  }

  /**
   * Turns the input into a waveform and measures it. No cycle with DC is ever returned.
   *
   * @throws Refusal if the picture does not suit
   */
  public Run run(Messages messages) {
    return MeasuredRun.of(drive, input, settings, messages);
  }
}
