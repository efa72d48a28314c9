package org.rowcol.backend.spice;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class SpiceBackendContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new SpiceBackend());
  }
}
