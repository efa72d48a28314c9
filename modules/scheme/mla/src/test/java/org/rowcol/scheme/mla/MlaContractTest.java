package org.rowcol.scheme.mla;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class MlaContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new Mla());
  }
}
