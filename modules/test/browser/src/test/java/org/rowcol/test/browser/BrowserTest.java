package org.rowcol.test.browser;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowserTest {
  @Test
  void seesErrorsRequestsAndOverflow(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("other.js"), "missing();");
    Path page =
        Files.writeString(
            folder.resolve("page.html"),
            "<p style='width:500px'>wide</p><script src='other.js'></script>");
    try (Browser browser = new Browser()) {
      browser.open(page, 400);
      String problems = browser.problems().toString();
      assertTrue(problems.matches(".*console: .*missing.*request: .*other.js.*"), problems);
      assertTrue(browser.scrollsSideways());
    }
  }
}
