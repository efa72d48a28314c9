package org.rowcol.core.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A waveform that has been checked for DC, with a read-only description of how it came about. */
@ProviderType
public interface Run {
  /** The input as the user named it. It is any text: escape it. */
  String inputName();

  /** Every setting in use, as resolved. */
  Settings settings();

  Panel panel();

  Figures figures();

  SelectMatrix matrix();

  /** The whole cycle. That of a sequence is all its scenes, then all of them inverted. */
  Waveform waveform();

  /** One picture, or the pictures of a sequence. */
  List<Scene> scenes();

  /** The pixels' shapes, if the input has its own. */
  Optional<Artwork> artwork();

  /** The RMS voltage of each gray level in a colour channel (0 on a mono panel). */
  List<Double> levelsRmsV(int channel);

  /** Each pixel's RMS voltage over the cycle, measured on the waveform with ideal electrodes. */
  PixelMap rmsV();

  /** The largest mean voltage of any pixel, measured on the waveform. */
  double dcMaxV();

  /**
   * Further figures that only some runs have, by their keys in a report, such as {@code dac_dc_v}.
   */
  Map<String, Double> extraFigures();
}
