package org.rowcol.core.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The unit of a quantity, which is SI but for temperatures and decibels, and the one reader of
 * numbers as people type them.
 */
public enum Unit {
  NONE("", ""),
  VOLT("V", "v|volts?|vrms"),
  SECOND("s", "s|sec"),
  HERTZ("Hz", "hz|fps"),
  OHM("Ω", "ω|ohms?"),
  FARAD("F", "f"),
  WATT("W", "w"),
  CELSIUS("°C", "[°º]?c|degc"),
  KELVIN("K", "k"),
  DECIBEL("dB", "db");

  private static final Pattern NUMBER =
      Pattern.compile("([+-]?(?:\\d+[.,]?\\d*|[.,]\\d+))([eE][+-]?\\d{1,3})?\\s*(.*)");
  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
  private static final Pattern MORE_DIGITS = Pattern.compile("[.,'’]?\\d{3}.*|[.,]\\d.*");
  private static final String PREFIXES = "pnμm kMG";
  private static final int PLAIN = PREFIXES.indexOf(' ');
  private static final int LONGEST_TEXT = 100;

  private final String symbol;
  private final String spellings;

  Unit(String symbol, String spellings) {
    this.symbol = symbol;
    this.spellings = spellings;
  }

  /** Such as {@code V}; empty for {@link #NONE}. */
  public String symbol() {
    return symbol;
  }

  /**
   * Reads {@code 2.1}, {@code 2,1 V}, {@code 50ms} or {@code 1.5k}, and without a unit {@code 25%}.
   *
   * @throws Refusal if it is not a finite number in this unit, or can be read in two ways
   */
  public double parse(String text) {
    // Loading the normalizer's tables would slow every start.
    boolean ascii = StandardCharsets.US_ASCII.newEncoder().canEncode(text);
    String plain = (ascii ? text : Normalizer.normalize(text, Normalizer.Form.NFKC)).strip();
    Matcher number = NUMBER.matcher(plain.replace('−', '-').replace('–', '-'));
    // Normalizing would turn 10³ into 103.
    boolean raised =
        !ascii && text.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER);
    if (plain.length() > LONGEST_TEXT || raised || !number.matches()) {
      boolean notFinite = plain.matches("(?i)[+−-]?(nan|inf|infinity|∞)");
      throw new Refusal("'" + text + "' is not a " + (notFinite ? "finite number" : "number"));
    }
    if (MORE_DIGITS.matcher(number.group(3)).matches()) {
      throw new Refusal("'" + text + "' is not a number: leave out any thousands separators");
    }
    String digits = number.group(1);
    if (number.group(2) == null && THOUSANDS.matcher(digits).matches()) {
      throw new Refusal(
          "'"
              + text
              + "' is ambiguous: write "
              + digits.replace(",", "")
              + " or "
              + digits.replace(',', '.'));
    }
    double value =
        new BigDecimal(digits.replace(',', '.') + Objects.toString(number.group(2), ""))
            .scaleByPowerOfTen(powerOfTen(number.group(3), text))
            .doubleValue();
    if (!Double.isFinite(value)) {
      throw new Refusal("'" + text + "' is not a finite number");
    }
    return value;
  }

  /** Four significant digits with an SI prefix, such as {@code 13.89 µs}, in any locale. */
  public String format(double value) {
    if (!Double.isFinite(value)) {
      return (Double.isNaN(value) ? "undefined" : value > 0 ? "infinite" : "minus infinity");
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(4));
    int steps = 0;
    if (takesPrefix() && this != NONE && value != 0) {
      steps = Math.floorDiv(rounded.precision() - rounded.scale() - 1, 3);
      steps = Math.max(-PLAIN, Math.min(PREFIXES.length() - 1 - PLAIN, steps));
    }
    String prefix =
        steps == 0 ? "" : String.valueOf(PREFIXES.charAt(PLAIN + steps)).replace('μ', 'µ');
    String digits = rounded.scaleByPowerOfTen(-3 * steps).stripTrailingZeros().toPlainString();
    return (digits + " " + prefix + symbol).strip();
  }

  private boolean takesPrefix() {
    return this != CELSIUS && this != KELVIN && this != DECIBEL;
  }

  private int powerOfTen(String suffix, String text) {
    if (isSymbolOrNothing(suffix)) {
      return 0;
    }
    if (this == NONE && suffix.equals("%")) {
      return -2;
    }
    if (takesPrefix() && isSymbolOrNothing(suffix.substring(1).strip())) {
      // Only m and M differ by case.
      char prefix = suffix.charAt(0);
      char usual = "KUPN".indexOf(prefix) >= 0 ? Character.toLowerCase(prefix) : prefix;
      int index = PREFIXES.indexOf(usual == 'u' ? 'μ' : usual);
      if (index >= 0) {
        return 3 * (index - PLAIN);
      }
    }
    throw new Refusal("'" + text + "' is not a number" + (this == NONE ? "" : " in " + symbol));
  }

  private boolean isSymbolOrNothing(String suffix) {
    return suffix.isEmpty() || suffix.toLowerCase(Locale.ROOT).matches(spellings);
  }
}
