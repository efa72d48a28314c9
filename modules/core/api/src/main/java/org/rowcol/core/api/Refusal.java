package org.rowcol.core.api;

/**
 * Input or settings that cannot be used. The message is for the user, in a sentence or two: which
 * setting, file or line, why, and what would work.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The command prints the message, and exits with status 2. */
  public Refusal(String message) {
    super(message);
  }

  /** The cause shows only under {@code --debug}. */
  public Refusal(String message, Throwable cause) {
    super(message, cause);
  }
}
