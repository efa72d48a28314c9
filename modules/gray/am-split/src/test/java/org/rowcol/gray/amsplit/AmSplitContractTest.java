package org.rowcol.gray.amsplit;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class AmSplitContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new AmSplit());
  }
}
