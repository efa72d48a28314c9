package org.rowcol.backend.svg;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class SvgBackendTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new SvgBackend());
  }

  @Test
  void aTraceStepsAtItsEdgesBetweenItsExtremes() {
    TraceSheet sheet = new TraceSheet(new double[] {0, 0.001, 0.002, 0.004});
    sheet.add("row 0", "#000", new double[] {3, 0, -1});
    String svg = sheet.svg("one cycle");
    // 620 wide from x = 80, and 44 high from y = 18.
    assertTrue(svg.contains("d=\"M80 18.0H235.00V51.0H390.00V62.0H700\""), svg);
    assertTrue(svg.contains(">3 V<") && svg.contains(">-1 V<") && svg.contains(">4 ms<"), svg);
  }
}
