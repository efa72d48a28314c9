package org.rowcol.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/**
 * Writes numbers quickly and in any locale, to ten significant digits with no trailing zeros:
 * {@code 2.1}, {@code -0.00125}, {@code 1.388888889e-5}.
 */
public final class Decimals {
  /** The most bytes that a number takes. */
  public static final int MOST_BYTES = 17;

  private static final int DIGITS = 10;
  private static final long TOO_MANY_DIGITS = 10_000_000_000L;
  private static final int SMALLEST_PLAIN_EXPONENT = -4;

  /** All the powers of ten that a double holds exactly. */
  private static final double[] POWERS = new double[23];

  static {
    POWERS[0] = 1;
    for (int i = 1; i < POWERS.length; i++) {
      POWERS[i] = 10 * POWERS[i - 1];
    }
  }

  private Decimals() {}

  public static void append(StringBuilder text, double value) {
    byte[] buffer = new byte[MOST_BYTES];
    int end = write(value, buffer, 0);
    for (int i = 0; i < end; i++) {
      text.append((char) buffer[i]);
    }
  }

  /**
   * Writes ASCII from index {@code at}, where there must be room for {@link #MOST_BYTES}.
   *
   * @return the index after the number
   */
  public static int write(double value, byte[] buffer, int at) {
    if (value == 0 || !Double.isFinite(value)) {
      return ascii(value == 0 ? "0" : Double.toString(value), buffer, at);
    }
    int start = at;
    if (value < 0) {
      buffer[start++] = '-';
    }
    double size = Math.abs(value);
    // 78913 / 2^18 is log10(2), so this is the decimal exponent or one less.
    int exponent = (Math.getExponent(size) * 78913) >> 18;
    int shift = DIGITS - 1 - exponent;
    if (shift < 1 || shift >= POWERS.length) {
      BigDecimal rounded = new BigDecimal(size).round(new MathContext(DIGITS));
      exponent = rounded.precision() - rounded.scale() - 1;
      long digits = rounded.scaleByPowerOfTen(DIGITS - 1 - exponent).longValue();
      return layOut(digits, exponent, buffer, start);
    }
    long digits = (long) (size * POWERS[shift] + 0.5);
    if (digits >= TOO_MANY_DIGITS) {
      digits = (long) (size * POWERS[shift - 1] + 0.5);
      exponent++;
    }
    return layOut(digits, exponent, buffer, start);
  }

  private static int layOut(long digits, int exponent, byte[] buffer, int start) {
    boolean plain = exponent >= SMALLEST_PLAIN_EXPONENT && exponent < DIGITS;
    int end;
    if (plain && exponent < 0) {
      Arrays.fill(buffer, start, start + 1 - exponent, (byte) '0');
      buffer[start + 1] = '.';
      end = tenDigits(digits, buffer, start + 1 - exponent);
    } else {
      end = tenDigits(digits, buffer, start + 1);
      int point = start + 1 + (plain ? exponent : 0);
      for (int i = start; i < point; i++) {
        buffer[i] = buffer[i + 1];
      }
      buffer[point] = '.';
    }
    while (buffer[end - 1] == '0') {
      end--;
    }
    end -= buffer[end - 1] == '.' ? 1 : 0;
    return plain ? end : ascii("e" + exponent, buffer, end);
  }

  private static int tenDigits(long digits, byte[] buffer, int at) {
    int high = (int) (digits / 100_000);
    int low = (int) (digits % 100_000);
    for (int i = DIGITS / 2 - 1; i >= 0; i--) {
      buffer[at + i] = (byte) ('0' + high % 10);
      buffer[at + DIGITS / 2 + i] = (byte) ('0' + low % 10);
      high /= 10;
      low /= 10;
    }
    return at + DIGITS;
  }

  private static int ascii(String text, byte[] buffer, int at) {
    for (int i = 0; i < text.length(); i++) {
      buffer[at + i] = (byte) text.charAt(i);
    }
    return at + text.length();
  }
}
