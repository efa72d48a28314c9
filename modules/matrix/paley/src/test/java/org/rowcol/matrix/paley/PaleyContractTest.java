package org.rowcol.matrix.paley;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class PaleyContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new Paley());
  }
}
