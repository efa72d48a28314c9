package org.rowcol.scheme.apt;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class AptContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new Apt());
  }
}
