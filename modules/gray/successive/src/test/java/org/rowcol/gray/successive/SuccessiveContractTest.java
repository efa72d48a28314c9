package org.rowcol.gray.successive;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class SuccessiveContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new Successive());
  }
}
