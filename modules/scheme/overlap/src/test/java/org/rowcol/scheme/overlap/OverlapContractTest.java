package org.rowcol.scheme.overlap;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class OverlapContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new Overlap());
  }
}
