package org.rowcol.backend.csv;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class CsvBackendContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new CsvBackend());
  }
}
