package org.rowcol.backend.c;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class CBackendContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new CBackend());
  }
}
