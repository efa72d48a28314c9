package org.rowcol.test.container;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Assertions on text that show the text when they fail. */
final class Says {
  private Says() {}

  static void assertSays(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "'" + part + "' is not in:\n" + text);
    }
  }

  static void assertNoTrace(String text) {
    assertFalse(text.contains("\tat "), text);
  }
}
