package org.rowcol.gray.amvirtual;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class AmVirtualContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new AmVirtual());
  }
}
