package org.rowcol.gray.none;

import org.osgi.service.component.annotations.Component;
import org.rowcol.core.api.GrayMethod;
import org.rowcol.core.api.GrayPlan;
import org.rowcol.core.api.Panel;
import org.rowcol.core.api.Settings;

/** No grays. */
@Component
public final class OnOff implements GrayMethod {
  @Override
  public String name() {
    return "none";
  }

  @Override
  public String summary() {
    return "On or off";
  }

  @Override
  public GrayPlan plan(Panel panel, Settings settings) {
    return new TwoLevels();
  }

  private static final class TwoLevels implements GrayPlan {
    @Override
    public int levels() {
      return 2;
    }

    @Override
    public double data(int frame, int subSlot, int level, int variant) {
      return level == 1 ? 1 : -1;
    }
  }
}
