package org.rowcol.scheme.majority;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class MajorityContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new Majority());
  }
}
