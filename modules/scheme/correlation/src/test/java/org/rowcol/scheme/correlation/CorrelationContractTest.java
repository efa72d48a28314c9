package org.rowcol.scheme.correlation;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class CorrelationContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new Correlation());
  }
}
