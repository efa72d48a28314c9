package org.rowcol.scheme.reducedmla;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class ReducedMlaContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new ReducedMla());
  }
}
