package org.rowcol.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rowcol.core.api.Refusal;

class TextFilesTest {
  private static final String TEXT = "time = 5 µs at 20 °C\nname = café\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void readsEveryEncodingAndLineEnd(String charset, boolean marked) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String saved = (marked ? "\uFEFF" : "") + TEXT.replace("\n", end);
      assertEquals(TEXT, TextFiles.read(write(saved.getBytes(Charset.forName(charset)))));
    }
  }

  @Test
  void oneLineInACodePageDoesNotSpoilTheOthers() throws IOException {
    byte[] bytes = {(byte) 0xce, (byte) 0xa9, '\n', (byte) 0xb5};
    assertEquals("\u03a9\n\u00b5", TextFiles.read(write(bytes)));
  }

  @Test
  void refusesWhatIsNotText() throws IOException {
    assertRefused("does not exist", folder.resolve("absent"));
    assertRefused("is a folder", folder);
    assertRefused("line 2 holds binary data", write(new byte[] {'a', 'b', 'c', '\n', 1}));
    assertRefused("save it as CSV", write(new byte[] {'P', 'K', 3, 4}));
    assertRefused("cut short", write(new byte[] {-1, -2, 'a', 0, 'b'}));
    assertRefused("8 MB", write(new byte[(8 << 20) + 1]));
    assertRefused("250000 lines", write("\n".repeat(250_001).getBytes(StandardCharsets.UTF_8)));
  }

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("file"), bytes);
  }

  private static void assertRefused(String cause, Path file) {
    String message = assertThrows(Refusal.class, () -> TextFiles.read(file)).getMessage();
    assertTrue(message.contains(cause) && message.contains(file.toString()), message);
  }
}
