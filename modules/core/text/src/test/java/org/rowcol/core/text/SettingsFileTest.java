package org.rowcol.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rowcol.core.api.Refusal;

class SettingsFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      key=2.1V                       | 2.1V
      `  KEY \t=\u00a02.1 V  `       | 2.1 V
      key = 7 # rows at once         | 7
      key = 7 ; rows at once         | 7
      key = #ff8000 # orange         | #ff8000
      key = # nothing                | ``
      key = a=b#1.csv                | a=b#1.csv
      key = C:\\new\\table.csv       | C:\\new\\table.csv
      key = "C:\\my #1\\" # a folder | C:\\my #1\\
      "key" = 'it''s'                | it's
      key = “mla”                    | mla
      """)
  void readsAValue(String line, String value) throws IOException {
    Path file = Files.writeString(folder.resolve("a.cfg"), "# Title\n\n; note\n" + line);
    assertEquals(
        Map.of("key", new SettingsMap.Entry(value, "a.cfg line 4", folder)),
        SettingsFile.read(file).entries());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Scheme = apt | scheme is given twice, first on line 1
      gray pwm     | 'gray pwm' is not a setting
      [panel]      | is not a setting
      = 3          | is not a setting
      a = "b       | a quote is not closed
      a = "b" c    | text follows the closing quote
      """)
  void aRefusalNamesFileLineAndCause(String line, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("a.cfg"), "scheme = mla\n" + line);
    String message = assertThrows(Refusal.class, () -> SettingsFile.read(file)).getMessage();
    assertTrue(message.startsWith("a.cfg line 2: ") && message.contains(cause), message);
  }

  @Test
  void writesOrdinaryValuesPlainly() {
    assertEquals("file = C:\\a b\\m.csv", SettingsFile.line("file", "C:\\a b\\m.csv"));
  }

  @Test
  void anyTextReadsBackExactly() throws IOException {
    List<String> pieces =
        List.of(
            "a", " ", "#", ";", "=", "\"", "'", "“", "$", "\\", "\\u0041", "\n", "\r", "\t", "\0",
            "\u001a", "\uFEFF", "\u00a0", "\u2028", "\uD83D", "\uDE00", "µ");
    Random random = new Random(1);
    List<String> texts = new ArrayList<>();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      texts.add(
          random.ints(i % 6, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining()));
      lines.add(SettingsFile.line("key" + i, texts.get(i)));
    }
    SettingsMap read = SettingsFile.read(Files.write(folder.resolve("a.cfg"), lines));
    assertEquals(texts, read.entries().values().stream().map(SettingsMap.Entry::text).toList());
  }
}
