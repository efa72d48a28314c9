package org.rowcol.backend.vcd;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class VcdBackendContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new VcdBackend());
  }
}
