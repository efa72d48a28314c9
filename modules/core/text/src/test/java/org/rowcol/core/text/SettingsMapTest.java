package org.rowcol.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rowcol.core.api.Option;
import org.rowcol.core.api.Refusal;
import org.rowcol.core.api.Unit;

class SettingsMapTest {
  private enum Pattern {
    SPREAD,
    BIT_PLANES
  }

  private static final Option<Integer> LINES = Option.integer("lines", "", 1, 16, 4);
  private static final Option<Double> SUPPLY =
      Option.quantity("supply", "", Unit.VOLT, 0.1, 100, 15);
  private static final Option<Pattern> PATTERN = Option.choice("pattern", "", Pattern.SPREAD);
  private static final Option<Optional<Path>> FILE = Option.file("file", "");

  @Test
  void givesDefaults() {
    assertEquals(4, SettingsMap.NONE.get(LINES));
    assertEquals(15, SettingsMap.NONE.get(SUPPLY));
    assertEquals(Pattern.SPREAD, SettingsMap.NONE.get(PATTERN));
    assertEquals(Optional.empty(), SettingsMap.NONE.get(FILE));
    assertEquals(Optional.empty(), SettingsMap.NONE.get(SUPPLY.orAuto()));
  }

  @Test
  void ignoresLetterCaseAndSpacesAndLetsTheLaterWin() {
    SettingsMap settings =
        SettingsMap.of("lines=3", " Lines = 7 ", "PATTERN=Bit-Planes", "supply=AUTO");
    assertEquals(7, settings.get(LINES));
    assertEquals(Pattern.BIT_PLANES, settings.get(PATTERN));
    assertEquals(Optional.empty(), settings.get(SUPPLY.orAuto()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      supply=0        | it is zero, and must be from 100 mV to 100 V
      supply=-5V      | it is negative
      supply=1kV      | it is out of range
      supply=nan      | not a finite number
      lines=2.5       | a whole number from 1 to 16
      lines=4294967297 | a whole number from 1 to 16
      pattern=random  | one of spread, bit-planes
      """)
  void aRefusalNamesTheSettingAndWhatWouldWork(String setting, String cause) {
    SettingsMap settings = SettingsMap.of(setting);
    String message =
        assertThrows(Refusal.class, () -> List.of(LINES, SUPPLY, PATTERN).forEach(settings::get))
            .getMessage();
    assertTrue(message.startsWith(setting + " is refused") && message.contains(cause), message);
  }

  @Test
  void aRefusalSaysWhereTheValueWasWritten() {
    SettingsMap settings =
        SettingsMap.NONE.with("lines", new SettingsMap.Entry("0", "phone.cfg line 3", Path.of("")));
    String message = assertThrows(Refusal.class, () -> settings.get(LINES)).getMessage();
    assertTrue(message.contains("(phone.cfg line 3)"), message);
  }

  @Test
  void aPathIsRelativeToItsFileAndMayHaveBackslashes(@TempDir Path folder) {
    SettingsMap settings =
        SettingsMap.NONE.with(
            "file", new SettingsMap.Entry("..\\tables\\m.csv", "", folder.resolve("a")));
    assertEquals(Optional.of(folder.resolve("tables/m.csv")), settings.get(FILE));
    assertEquals(folder.resolve("tables/m.csv").toString(), settings.text(FILE));
  }

  @Test
  void triesEveryChoiceAndShortRangeUnlessTold() {
    assertEquals(List.of("spread", "bit-planes"), PATTERN.trials());
    assertEquals(16, LINES.trials().size());
    assertEquals(List.of(), Option.integer("rows", "", 1, 17, 1).trials());
    assertEquals(List.of("3", "7"), LINES.trying(3, 7).trials());
  }

  @Property(seed = "1")
  void aQuantityReadsBackExactlyFromItsText(@ForAll long seed) {
    double value = Math.pow(10, new Random(seed).nextDouble(-15, 15));
    Option<Double> option = Option.quantity("c", "", Unit.FARAD, 0, 1e15, value);
    assertEquals(value, SettingsMap.of("c=" + SettingsMap.NONE.text(option)).get(option));
  }
}
