package org.rowcol.matrix.walsh;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class WalshContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new Walsh());
  }
}
