package org.rowcol.matrix.random;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class RandomCodesContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new RandomCodes());
  }
}
