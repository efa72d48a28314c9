package org.rowcol.core.api;

import java.util.function.DoubleConsumer;
import org.osgi.annotation.versioning.ProviderType;

/** Where notes and progress go while work is under way. Any thread may call it. */
@ProviderType
public interface Messages {
  /** Drops everything. */
  Messages SILENT =
      new Messages() {
        @Override
        public void note(String message) {}

        @Override
        public DoubleConsumer progress(String task) {
          return done -> {};
        }
      };

  /** Tells the user something at once, such as how large a file is going to be. */
  void note(String message);

  /** Takes the share of a task that is done, from 0 to 1, and shows it if the task runs long. */
  DoubleConsumer progress(String task);
}
