package org.rowcol.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WritingTest {
  @ParameterizedTest
  @CsvSource({
    "0,0",
    "-0.0,0",
    "2.1,2.1",
    "-100,-100",
    "0.00125,0.00125",
    "0.0001,0.0001",
    "0.00001,1e-5",
    "9.99999999996,10",
    "1234567890,1234567890",
    "12345678901,1.23456789e10",
    "9999999999.9,1e10",
    "0.66666666666,0.6666666667",
    "-1.2345678912e-300,-1.234567891e-300",
    "4.9e-324,4.940656458e-324",
    "NaN,NaN",
    "-Infinity,-Infinity"
  })
  void writesADecimal(double value, String text) {
    StringBuilder written = new StringBuilder("x");
    Decimals.append(written, value);
    assertEquals("x" + text, written.toString());
  }

  @Property(seed = "1", tries = 20_000)
  void decimalsAgreeWithExactArithmetic(
      @ForAll @IntRange(min = -20, max = 14) int exponent, @ForAll Random random) {
    double value = random.nextGaussian() * Math.pow(10, exponent);
    byte[] buffer = new byte[3 + Decimals.MOST_BYTES];
    int end = Decimals.write(value, buffer, 3);
    BigDecimal written = new BigDecimal(new String(buffer, 3, end - 3, StandardCharsets.US_ASCII));
    BigDecimal exact = new BigDecimal(value);
    double lastPlace = Math.pow(10, exact.precision() - exact.scale() - 10);
    assertTrue(written.stripTrailingZeros().precision() <= 10);
    assertEquals(0, written.subtract(exact).doubleValue(), 0.50001 * lastPlace);
  }

  @Test
  void usersTextStaysText() {
    assertEquals("mla", Csv.field("mla"));
    assertEquals("-20", Csv.field("-20"));
    assertEquals("\"a,\"\"b\"\"\n\"", Csv.field("a,\"b\"\n"));
    assertEquals("\"'=1+1\"", Csv.field("=1+1"));
    assertEquals("\"'\t@SUM(A1)\"", Csv.field("\t@SUM(A1)"));
    assertEquals("\"'-2+3\"", Csv.field("-2+3"));
  }
}
