package org.rowcol.matrix.sylvester;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class SylvesterContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new Sylvester());
  }
}
