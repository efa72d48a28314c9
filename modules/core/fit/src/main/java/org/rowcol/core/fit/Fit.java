package org.rowcol.core.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.rowcol.core.api.Option;
import org.rowcol.core.api.Settings;

/**
 * What a fit found.
 *
 * @param settings the panel's settings that it sets
 * @param header of {@code fit.csv}
 * @param rows of {@code fit.csv}: each measurement, and last the model's value for it
 * @param summary labels and texts that say how well it fits
 */
record Fit(
    Settings settings,
    String header,
    List<List<Double>> rows,
    List<Map.Entry<String, String>> summary) {
  static final String FILE = "fit.csv";

  /** Settings with a value to six digits, which is more than any measurement has. */
  static Settings with(Settings settings, Option<Double> option, double value) {
    return settings.with(
        option.key(),
        new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString());
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f %%", 100 * share);
  }
}
