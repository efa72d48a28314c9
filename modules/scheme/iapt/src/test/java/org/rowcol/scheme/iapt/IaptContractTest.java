package org.rowcol.scheme.iapt;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class IaptContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new Iapt());
  }
}
