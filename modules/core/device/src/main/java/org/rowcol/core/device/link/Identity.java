package org.rowcol.core.device.link;

import org.rowcol.core.device.program.Limits;

/**
 * Who a board says it is.
 *
 * @param version of the register map and the program format
 * @param board 1 for the iCEBreaker, 2 for the Mega
 */
public record Identity(int version, int board, Limits limits) {
  /** The version that this host speaks. */
  public static final int VERSION = 1;
}
