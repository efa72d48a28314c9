package org.rowcol.core.api;

import org.osgi.annotation.versioning.ProviderType;

/** One picture of a run. */
@ProviderType
public interface Scene {
  /**
   * The seconds that it lasts in a sequence, which make whole frames; for a lone picture, its
   * cycle.
   */
  double durationS();

  /** This picture as a cycle of its own, which is what a device plays. */
  Waveform waveform();

  /** The gray level that each pixel was given. */
  Levels levels();

  /** The light that the picture asks for, from 0 (the panel's darkest) to 1 (its brightest). */
  PixelMap wantedLight();

  /** The RMS volts that the plugins promise for each pixel. */
  PixelMap promisedRmsV();
}
