package org.rowcol.core.api;

import org.osgi.annotation.versioning.ConsumerType;

/** A plugin that addresses the panel. It knows nothing of gray, order or polarity. */
@ConsumerType
public interface Scheme extends Plugin {
  /**
   * How to address a panel with this many rows.
   *
   * @throws Refusal if the settings do not suit
   */
  Addressing address(int rows, Settings settings);
}
