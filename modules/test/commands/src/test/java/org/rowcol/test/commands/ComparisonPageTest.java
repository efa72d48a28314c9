package org.rowcol.test.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rowcol.test.browser.Browser;
import org.rowcol.test.support.Tools;

class ComparisonPageTest {
  private static final String HOSTILE = "<img src=x onerror=alert(1)>&\"a.pgm";

  @Test
  void bothCommandsReportsWorkOfflineWideAndNarrowAndKeepNamesAsText(@TempDir Path folder)
      throws IOException {
    Files.writeString(folder.resolve(HOSTILE), "P2 2 2 3 0 1 2 3\n");
    Files.writeString(folder.resolve("<b>.cfg"), "panel = tn-32x32\n");
    Tools.rowcol(
            folder,
            "compare",
            HOSTILE,
            "panel=tn-32x32,<b>.cfg",
            "scheme=iapt,majority",
            "gray=am-split",
            "-o",
            "compare")
        .succeeded();
    Tools.rowcol(
            folder,
            "design",
            HOSTILE,
            "panel=tn-32x32",
            "scheme=apt,iapt",
            "gray=none",
            "-o",
            "design")
        .succeeded();
    try (Browser browser = new Browser()) {
      for (String command : List.of("design", "compare")) {
        for (int width : new int[] {1400, 400}) {
          browser.open(folder.resolve(command).resolve("report.html"), width);
          assertEquals(HOSTILE, browser.find("h1").getText());
          // The wanted picture and two pipelines; supply, slot, flicker and contrast.
          assertEquals(
              List.of(3, 4),
              List.of(
                  browser.findAll(".cards img").size(), browser.findAll(".scatter canvas").size()));
          assertFalse(browser.scrollsSideways());
          assertEquals(List.of(), browser.problems());
        }
      }
      assertTrue(
          browser.find("#figures").getText().contains("panel=<b>.cfg scheme=majority is refused"));
    }
  }
}
