package org.rowcol.core.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      VOLT    | 2.1      | 2.1
      VOLT    | 2,1 V    | 2.1
      VOLT    | 2100mV   | 2.1
      VOLT    | 2.1 Vrms | 2.1
      VOLT    | −3v      | -3
      VOLT    | ２．５Ｖ  | 2.5
      SECOND  | 50ms     | 0.05
      SECOND  | 5us      | 5e-6
      SECOND  | 5\u00b5s | 5e-6
      SECOND  | 5\u00a0\u03bcs | 5e-6
      FARAD   | 0.64pF   | 0.64e-12
      OHM     | 1.5k     | 1500
      OHM     | 1,5 K\u2126 | 1500
      OHM     | 2M\u03a9 | 2e6
      OHM     | 2 mohm   | 0.002
      HERTZ   | 75 fps   | 75
      CELSIUS | -20 °C   | -20
      NONE    | 25%      | 0.25
      NONE    | .5       | 0.5
      NONE    | 0,125    | 0.125
      NONE    | 1,500e3  | 1500
      NONE    | 1.5E-3   | 0.0015
      """)
  void readsNumbersAsPeopleTypeThem(Unit unit, String text, double value) {
    assertEquals(value, unit.parse(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      OHM     | 1,500     | ambiguous: write 1500 or 1.500
      OHM     | 1,500.5   | thousands separators
      OHM     | 1.500,5   | thousands separators
      OHM     | 1 500     | thousands separators
      VOLT    | NaN       | not a finite number
      VOLT    | -Infinity | not a finite number
      VOLT    | 1e999     | not a finite number
      VOLT    | 50ms      | not a number in V
      VOLT    | 25%       | not a number in V
      CELSIUS | 5k        | not a number in °C
      NONE    | 10³       | not a number
      NONE    | 0x10      | not a number
      NONE    | 1d        | not a number
      NONE    | ''        | not a number
      """)
  void refusesTheRestByName(Unit unit, String text, String cause) {
    String message = assertThrows(Refusal.class, () -> unit.parse(text)).getMessage();
    assertTrue(message.contains(cause) && message.contains(text), message);
  }

  @Test
  void writesFourDigitsWithAPrefixInAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertEquals("13.89 µs", Unit.SECOND.format(1 / 72_000.0));
      assertEquals("1 kΩ", Unit.OHM.format(999.96));
      assertEquals("0 V", Unit.VOLT.format(0));
      assertEquals("-0.5 °C", Unit.CELSIUS.format(-0.5));
      assertEquals("infinite", Unit.NONE.format(Double.POSITIVE_INFINITY));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Property(seed = "1")
  void readsBackWhatItWrites(
      @ForAll Unit unit, @ForAll @DoubleRange(min = -14, max = 11) @Scale(6) double exponent) {
    double value = Math.pow(10, exponent);
    assertEquals(value, unit.parse(unit.format(value)), 5e-4 * value);
  }
}
