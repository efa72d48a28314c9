package org.rowcol.core.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.rowcol.core.api.Run;
import org.rowcol.core.api.Settings;
import org.rowcol.core.api.Unit;

/** Numbers as a reader wants them, in any locale. */
final class Words {
  private Words() {}

  static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Unit.NONE.format(value);
    }
    return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** To some significant digits, with no exponent, as a setting takes it. */
  static String digits(double value, int digits) {
    return new BigDecimal(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Three significant digits and a prefix. */
  static String about(double value, Unit unit) {
    return unit.format(Double.isFinite(value) ? Double.parseDouble(digits(value, 3)) : value);
  }

  static String volts(double volts) {
    return Unit.VOLT.format(volts);
  }

  static String time(double seconds) {
    return about(seconds, Unit.SECOND);
  }

  static String percent(double percent) {
    return fixed(percent, Math.abs(percent) < 10 ? 1 : 0) + " %";
  }

  static String decibels(double decibels) {
    return fixed(decibels, 1) + " dB";
  }

  static String contrast(double contrast) {
    return Double.isFinite(contrast) ? fixed(contrast, 1) + " : 1" : "infinite";
  }

  /** With commas between the thousands. */
  static String count(long count) {
    StringBuilder text = new StringBuilder(Long.toString(count));
    for (int at = text.length() - 3; at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** A setting as it was resolved; empty if the run has none of that key. */
  static String setting(Run run, String key) {
    Settings.Entry entry = run.settings().entries().get(key);
    return entry == null ? "" : entry.text();
  }
}
