package org.rowcol.core.simulation;

import java.util.function.DoubleConsumer;
import org.rowcol.core.api.Output;

/** Where a simulation tells what it is doing. Any thread may call it. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = task -> share -> {};

  /** Takes the share of a task that is done, from 0 to 1. */
  DoubleConsumer of(String task);

  /** Takes a warning that a task will be long. */
  default void note(String message) {}

  /** The progress and the notes of a back end's output. */
  static Progress to(Output output) {
    return new Progress() {
      @Override
      public DoubleConsumer of(String task) {
        return output.progress(task);
      }

      @Override
      public void note(String message) {
        output.note(message);
      }
    };
  }
}
