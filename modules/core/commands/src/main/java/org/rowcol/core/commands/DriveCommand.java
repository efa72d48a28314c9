package org.rowcol.core.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.rowcol.core.api.Backend;
import org.rowcol.core.api.Output;
import org.rowcol.core.api.Run;
import org.rowcol.core.api.Session;
import org.rowcol.core.image.Inputs;
import org.rowcol.core.pipeline.OutputFolder;
import org.rowcol.core.pipeline.Pipeline;

/** Runs one pipeline. */
@Component
public final class DriveCommand implements Command {
  private final Workbench workbench;

  @Activate
  public DriveCommand(@Reference Workbench workbench) {
    this.workbench = workbench;
  }

  @Override
  public String name() {
    return "drive";
  }

  @Override
  public String summary() {
    return "Turns a picture into waveforms, for the simulator, a file or a board";
  }

  @Override
  public String usage() {
    return "[INPUT...] [-c FILE.cfg] [KEY=VALUE...] [-o DIR]";
  }

  @Override
  public String details() {
    return """
        INPUT is a picture, several pictures or an animated GIF; pattern:NAME; a CSV of values to
        plot; clock:10:08:42 or digits:1234. With none, a test card is shown. Results go to DIR, by
        default 'out'. 'list' names the plugins and panels, and 'describe' their settings.

          drive photo.png scheme=mla scheme.lines=4 gray=pwm gray.levels=16
          drive pattern:ramp panel=tn-32x32 gray=frc backend=simulator,csv
          drive photo.png -c out/settings.cfg supply=14.5V -o dimmer""";
  }

  @Override
  public void run(Arguments arguments, Console console) throws IOException {
    Pipeline pipeline =
        Pipeline.compose(
            workbench.catalog(), arguments.settings(), Inputs.open(arguments.words()), console);
    Path folder = arguments.outputFolderOrDefault();
    List<Path> inputs =
        Stream.concat(pipeline.inputFiles().stream(), arguments.settingsFiles().stream()).toList();
    try (OutputFolder output = OutputFolder.open(folder, inputs, console)) {
      output.settingsFile(pipeline.settings());
      Run run = pipeline.run(console);
      DriveSummary.write(run, output);
      show(run, pipeline.backends(), List.of(), output);
      output.commit();
      output.summary("Files", "in " + folder + ": " + String.join(", ", output.fileNames()));
      console.print(String.join("\n", output.summaryLines()));
    }
  }

  /** Opens and asks every back end before any shows the run; the recursion closes each in turn. */
  private static void show(Run run, List<Backend> unopened, List<Session> opened, Output output)
      throws IOException {
    if (unopened.isEmpty()) {
      for (Session session : opened) {
        session.show(run, output);
      }
      return;
    }
    try (Session session = unopened.get(0).open(run.settings())) {
      session.check(run);
      show(
          run,
          unopened.subList(1, unopened.size()),
          Stream.concat(opened.stream(), Stream.of(session)).toList(),
          output);
    }
  }
}
