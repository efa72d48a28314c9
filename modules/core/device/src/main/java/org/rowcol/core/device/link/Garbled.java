package org.rowcol.core.device.link;

import java.io.IOException;

/** An exchange went wrong in a way that trying again may mend. The message is a clause. */
final class Garbled extends IOException {
  private static final long serialVersionUID = 1;

  Garbled(String what) {
    super(what);
  }
}
