package org.rowcol.core.testkit;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.rowcol.core.api.Output;

/** An output that keeps everything in memory, for a back end's tests. */
public final class MemoryOutput implements Output {
  private final Map<String, ByteArrayOutputStream> files = new LinkedHashMap<>();
  private final Set<String> closed = new HashSet<>();
  private final Map<String, String> summaries = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  /** An output with nothing in it yet. */
  public MemoryOutput() {}

  @Override
  public OutputStream file(String name) {
    ByteArrayOutputStream file =
        new ByteArrayOutputStream() {
          @Override
          public void close() {
            closed.add(name);
          }
        };
    files.put(name, file);
    return file;
  }

  @Override
  public void summary(String label, String text) {
    summaries.merge(label, text, (earlier, later) -> earlier + "\n" + later);
  }

  @Override
  public void note(String message) {
    notes.add(message);
  }

  @Override
  public DoubleConsumer progress(String task) {
    return done -> {};
  }

  /** In the order in which they were opened. */
  public List<String> fileNames() {
    return List.copyOf(files.keySet());
  }

  /** What has been written to a file, which must be among the {@link #fileNames}. */
  public byte[] bytes(String name) {
    return Objects.requireNonNull(files.get(name), name + " was not written").toByteArray();
  }

  /** The same as UTF-8. */
  public String text(String name) {
    return new String(bytes(name), StandardCharsets.UTF_8);
  }

  /** The summary's lines by label; several under one label are joined by line ends. */
  public Map<String, String> summaries() {
    return Collections.unmodifiableMap(summaries);
  }

  /** In the order in which they were given. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Whether the back end has closed a file, as it must. */
  public boolean isClosed(String name) {
    return closed.contains(name);
  }
}
