package org.rowcol.core.fit;

import java.util.List;
import java.util.Map;
import org.rowcol.core.api.Option;
import org.rowcol.core.text.SettingsMap;
import org.rowcol.core.text.Words;

/**
 * What a fit found.
 *
 * @param settings the panel's settings that it sets
 * @param header of {@code fit.csv}
 * @param rows of {@code fit.csv}: each measurement, and last the model's value for it
 * @param summary labels and texts that say how well it fits
 */
record Fit(
    SettingsMap settings,
    String header,
    List<List<Double>> rows,
    List<Map.Entry<String, String>> summary) {
  static final String FILE = "fit.csv";

  /** Settings with a value to six digits, which is more than any measurement has. */
  static SettingsMap with(SettingsMap settings, Option<Double> option, double value) {
    return settings.with(option.key(), Words.digits(value, 6));
  }

  static String percent(double share) {
    return Words.fixed(100 * share, 1) + " %";
  }
}
