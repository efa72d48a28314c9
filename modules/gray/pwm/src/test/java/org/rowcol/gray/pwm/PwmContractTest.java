package org.rowcol.gray.pwm;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class PwmContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new Pwm());
  }
}
