package org.rowcol.core.api;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** One whole cycle, as a stream of slots that can be played again and is never held whole. */
@ProviderType
public interface Waveform {
  /** Row electrodes. */
  int rows();

  /** Column electrodes. */
  int columns();

  /** The slots in the cycle. */
  long slotCount();

  /** The slots in which every block has one select period; {@link #slotCount} is a multiple. */
  int slotsPerField();

  /** The seconds after which it repeats. Only a whole cycle is free of DC. */
  double cycleS();

  /**
   * The voltages that it can use, whatever the picture: a ladder for each amplitude, highest first.
   */
  List<Ladder> ladders();

  /** A new cursor, before the first slot. Each thread needs its own. */
  SlotCursor slots();
}
