package org.rowcol.core.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.rowcol.core.api.Backend;
import org.rowcol.core.api.Run;
import org.rowcol.core.api.Session;
import org.rowcol.core.api.Settings;
import org.rowcol.core.commands.Failures;
import org.rowcol.core.pipeline.Messages;
import org.rowcol.core.pipeline.OutputFolder;
import org.rowcol.core.pipeline.Pipeline;

/** The open sessions of one pipeline's back ends. Only the pipeline's thread uses it. */
final class Sessions {
  /** A session lasts as long as its plugin and the values of that plugin's options. */
  private record Open(Backend backend, List<String> values, Session session) {}

  private final Map<String, Open> byName = new LinkedHashMap<>();
  private boolean disturbed;

  /** Whether the last call to {@link #show} failed after it had touched what was being shown. */
  boolean disturbed() {
    return disturbed;
  }

  /** Hands a run to all of its back ends, once none of them has refused it. */
  List<String> show(Pipeline pipeline, Run run, Request request, Messages messages)
      throws IOException {
    List<Path> inputs =
        Stream.concat(pipeline.inputFiles().stream(), request.settingsFiles().stream()).toList();
    try (OutputFolder output = OutputFolder.open(request.outputFolder(), inputs, messages)) {
      output.settingsFile(pipeline.settings());
      List<String> names = pipeline.backends().stream().map(Backend::name).toList();
      for (Backend backend : pipeline.backends()) {
        sessionOf(backend, pipeline.settings()).check(run);
      }
      disturbed = true;
      for (String name : List.copyOf(byName.keySet())) {
        if (!names.contains(name)) {
          release(name, true, messages);
        }
      }
      for (Open open : byName.values()) {
        open.session.show(run, output);
      }
      output.commit();
      disturbed = false;
      return output.summaryLines();
    }
  }

  /** Turns every display off and lets go of it. */
  void blank(Messages messages) {
    for (String name : List.copyOf(byName.keySet())) {
      release(name, true, messages);
    }
    disturbed = false;
  }

  private Session sessionOf(Backend backend, Settings settings) throws IOException {
    List<String> values = backend.options().stream().map(settings::text).toList();
    Open open = byName.get(backend.name());
    if (open != null && open.backend.equals(backend) && open.values.equals(values)) {
      return open.session;
    }
    disturbed = true;
    if (open != null) {
      // New code takes over a lit display. New options may name another, so this one goes dark.
      release(backend.name(), !open.values.equals(values), Messages.SILENT);
    }
    Session session = backend.open(settings);
    byName.put(backend.name(), new Open(backend, values, session));
    return session;
  }

  private void release(String name, boolean blank, Messages messages) {
    try (Session session = Objects.requireNonNull(byName.remove(name)).session) {
      if (blank) {
        session.blank();
      }
    } catch (Throwable failure) {
      // One back end's fault must not keep the others lit.
      messages.note("backend=" + name + " could not be turned off. " + Failures.explain(failure));
    }
  }
}
