package org.rowcol.matrix.exhaustive;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class ExhaustiveContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new Exhaustive());
  }
}
