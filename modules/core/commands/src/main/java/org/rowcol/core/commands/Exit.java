package org.rowcol.core.commands;

/** Ends a command with an exit status, when the user has been told why already. */
public final class Exit extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  public Exit(int status) {
    super("exit status " + status);
    this.status = status;
  }

  public int status() {
    return status;
  }
}
