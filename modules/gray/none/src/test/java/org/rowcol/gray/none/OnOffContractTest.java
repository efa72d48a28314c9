package org.rowcol.gray.none;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class OnOffContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new OnOff());
  }
}
