package org.rowcol.scheme.iapt;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.rowcol.core.api.Addressing;
import org.rowcol.core.api.Block;
import org.rowcol.core.api.Scheme;
import org.rowcol.core.api.Settings;
import org.rowcol.core.api.SumRule;

/**
 * Kawakami, Nagae and Kaneko (1976): Alt and Pleshko's pixel voltages, with all electrodes shifted
 * to stay between 0 and Vop = Vr + Vc.
 */
@Component
public final class Iapt implements Scheme {
  @Override
  public String name() {
    return "iapt";
  }

  @Override
  public String summary() {
    return "One row at a time on six levels from 0 to Vop, as in stock modules";
  }

  @Override
  public Addressing address(int rows, Settings settings) {
    return new Shifted(Block.split(rows, 1, SumRule.LINEAR), SumRule.LINEAR.levels(1));
  }

  private record Shifted(List<Block> blocks, List<Double> columnLevels) implements Addressing {
    /**
     * Lifts the lowest electrode to 0: the on column, or in the other polarity the selected row.
     */
    @Override
    public double offsetV(int sign, double rowV, double columnV) {
      return sign > 0 ? columnV : rowV;
    }
  }
}
