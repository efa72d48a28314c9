package org.rowcol.core.api;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/** A back end at work. One thread at a time calls it. */
@ConsumerType
@FunctionalInterface
public interface Session extends AutoCloseable {
  /**
   * Called for all of a run's back ends before any of them shows it.
   *
   * @throws Refusal if the run does not suit, with the numbers and a setting that would
   */
  default void check(Run run) throws IOException {}

  /**
   * Shows a run, and closes each file that it opens. A device takes it up at the end of the cycle
   * that it is playing.
   */
  void show(Run run, Output output) throws IOException;

  /** Turns the display off safely, as when a running pipeline stops or has to wait. */
  default void blank() throws IOException {}

  /** Lets go of ports and processes. A device goes on showing what it has. */
  @Override
  default void close() throws IOException {}
}
