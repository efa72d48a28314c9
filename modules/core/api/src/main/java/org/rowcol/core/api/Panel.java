package org.rowcol.core.api;

import org.osgi.annotation.versioning.ProviderType;

/** The glass, at the temperature of the run. */
@ProviderType
public interface Panel {
  /** Row electrodes. */
  int rows();

  /** Column electrodes: three for each pixel of a colour panel. */
  int columns();

  /** 1 for a mono panel; 3 for a colour panel, whose columns run R, G, B, R … */
  int channels();

  /** The RMS volts at which a pixel starts to turn on. */
  double thresholdV();

  /** The RMS volts at which a pixel is nearly fully on. */
  double saturationV();

  /** The light of a pixel under steady RMS volts, from 0 to 1. It may rise or fall with them. */
  double light(double rmsV);
}
