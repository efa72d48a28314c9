package org.rowcol.gray.frc;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class FrcContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new Frc());
  }
}
