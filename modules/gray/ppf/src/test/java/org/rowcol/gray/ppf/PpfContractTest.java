package org.rowcol.gray.ppf;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class PpfContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new Ppf());
  }
}
