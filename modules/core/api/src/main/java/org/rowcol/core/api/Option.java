package org.rowcol.core.api;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One setting, declared once with its unit, range and default. Keep it in a constant, list it in
 * {@link Plugin#options} and read it with {@link Settings#get}.
 */
public final class Option<T> {
  private static final String AUTO = "auto";
  private static final int SHORT_RANGE = 16;

  private final String key;
  private final String help;
  private final String range;
  private final String defaultText;
  private final List<String> trials;
  private final BiFunction<String, Path, T> parser;
  private final Function<T, String> printer;

  private Option(
      String key,
      String help,
      String range,
      String defaultText,
      List<String> trials,
      BiFunction<String, Path, T> parser,
      Function<T, String> printer) {
    this.key = key;
    this.help = help;
    this.range = range;
    this.defaultText = defaultText;
    this.trials = trials;
    this.parser = parser;
    this.printer = printer;
  }

  /** A whole number from {@code min} to {@code max}. */
  public static Option<Integer> integer(String key, String help, int min, int max, int byDefault) {
    String range = min + " to " + max;
    List<String> trials =
        (long) max - min < SHORT_RANGE
            ? IntStream.rangeClosed(min, max).mapToObj(String::valueOf).toList()
            : List.of();
    BiFunction<String, Path, Integer> parser =
        (text, folder) -> {
          double value = Unit.NONE.parse(text);
          if (value != Math.rint(value) || value < min || value > max) {
            throw new Refusal("it must be a whole number from " + range);
          }
          return (int) value;
        };
    return new Option<>(
        key, help, range, String.valueOf(byDefault), trials, parser, String::valueOf);
  }

  /**
   * A finite number from {@code min} to {@code max}, all three in {@code unit} without a prefix.
   */
  public static Option<Double> quantity(
      String key, String help, Unit unit, double min, double max, double byDefault) {
    String range = unit.format(min) + " to " + unit.format(max);
    BiFunction<String, Path, Double> parser =
        (text, folder) -> {
          double value = unit.parse(text);
          if (value < min || value > max) {
            String cause =
                value == 0 ? "is zero" : value < 0 && min >= 0 ? "is negative" : "is out of range";
            throw new Refusal("it " + cause + ", and must be from " + range);
          }
          return value;
        };
    return new Option<>(key, help, range, exact(byDefault), List.of(), parser, Option::exact);
  }

  /** One constant of an enum, written in lower case with hyphens: {@code bit-planes}. */
  public static <E extends Enum<E>> Option<E> choice(String key, String help, E byDefault) {
    List<E> constants = List.of(byDefault.getDeclaringClass().getEnumConstants());
    List<String> words = constants.stream().map(Option::word).toList();
    String range = String.join(", ", words);
    BiFunction<String, Path, E> parser =
        (text, folder) -> {
          int index = words.indexOf(text.toLowerCase(Locale.ROOT));
          if (index < 0) {
            throw new Refusal("it must be one of " + range);
          }
          return constants.get(index);
        };
    return new Option<>(key, help, range, word(byDefault), words, parser, Option::word);
  }

  /** A file's path, relative to the settings file that names it; empty when none is given. */
  public static Option<Optional<Path>> file(String key, String help) {
    return custom(key, help, "a file", "", Option::path).orEmpty("none");
  }

  /**
   * Any other kind of value. The parser gets the text and the folder that paths are relative to,
   * and throws a {@link Refusal} with the cause. It must read back its values' {@code toString()}.
   */
  public static <T> Option<T> custom(
      String key,
      String help,
      String range,
      String defaultText,
      BiFunction<String, Path, T> parser) {
    return new Option<>(key, help, range, defaultText, List.of(), parser, String::valueOf);
  }

  /** The absolute path that {@code text} names from {@code folder}; backslashes are separators. */
  public static Path path(String text, Path folder) {
    try {
      Path literal = folder.resolve(text);
      Path path = Files.exists(literal) ? literal : folder.resolve(text.replace('\\', '/'));
      return path.toAbsolutePath().normalize();
    } catch (InvalidPathException e) {
      throw new Refusal("it is not a path: " + e.getReason(), e);
    }
  }

  /** This option with {@code auto} as its default, read as empty. The help says what that means. */
  public Option<Optional<T>> orAuto() {
    return orEmpty(AUTO);
  }

  /** This option with {@code word}, such as {@code none}, as its default, read as empty. */
  public Option<Optional<T>> orEmpty(String word) {
    return new Option<>(
        key,
        help,
        range + ", or " + word,
        word,
        trials,
        (text, folder) ->
            text.equalsIgnoreCase(word)
                ? Optional.empty()
                : Optional.of(parser.apply(text, folder)),
        value -> value.map(printer).orElse(word));
  }

  /** This option with other {@link #trials}, each as its {@code toString()} writes it. */
  public Option<T> trying(Object... values) {
    List<String> texts = Stream.of(values).map(String::valueOf).toList();
    return new Option<>(key, help, range, defaultText, texts, parser, printer);
  }

  /** In lower case, with a dot, such as {@code scheme.lines}. Plugins of a kind may share one. */
  public String key() {
    return key;
  }

  /** A sentence or two for {@code rowcol describe}. */
  public String help() {
    return help;
  }

  /** What may be written, in words, with the unit. */
  public String range() {
    return range;
  }

  /** The default, as it would be written. */
  public String defaultText() {
    return defaultText;
  }

  /**
   * The values that {@code rowcol design} and the contracts try besides the default. Unless {@link
   * #trying} names them: every choice, or every whole number of a range of up to 16.
   */
  public List<String> trials() {
    return trials;
  }

  /**
   * The value that a text stands for.
   *
   * @param folder what a path in it is relative to
   * @throws Refusal with the cause as a clause, such as "it is negative"
   */
  public T read(String text, Path folder) {
    return parser.apply(text, folder);
  }

  /** A text that {@link #read} turns into this value, from any folder. */
  public String write(T value) {
    return printer.apply(value);
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String exact(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    return decimal.scale() <= 0 ? decimal.toPlainString() : decimal.toString().replace('E', 'e');
  }
}
