package org.rowcol.test.framework;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.FrameworkUtil;
import org.osgi.test.common.annotation.InjectService;
import org.osgi.test.junit5.service.ServiceExtension;
import org.rowcol.core.commands.Commands;

@ExtendWith(ServiceExtension.class)
class CommandsTest {
  @InjectService Commands commands;

  @Test
  void runsInABundleOfItsOwn() {
    assertEquals(
        "org.rowcol.core.commands", FrameworkUtil.getBundle(commands.getClass()).getSymbolicName());
  }
}
