package org.rowcol.matrix.msequence;

import org.junit.jupiter.api.Test;
import org.rowcol.core.testkit.Contracts;

class MaximalSequenceContractTest {
  @Test
  void keepsItsContract() {
    Contracts.check(new MaximalSequence());
  }
}
