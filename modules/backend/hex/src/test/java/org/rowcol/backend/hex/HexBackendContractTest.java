package org.rowcol.backend.hex;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class HexBackendContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new HexBackend());
  }
}
