package org.rowcol.core.api;

import org.osgi.annotation.versioning.ConsumerType;

/** A plugin that turns gray levels into data over time. It knows nothing of blocks or matrices. */
@ConsumerType
public interface GrayMethod extends Plugin {
  /**
   * How to show grays on this panel.
   *
   * @throws Refusal if the settings do not suit
   */
  GrayPlan plan(Panel panel, Settings settings);
}
