package org.rowcol.core.report;

import org.rowcol.core.api.Panel;
import org.rowcol.core.api.PixelMap;
import org.rowcol.core.physics.Pixel;

/** Finds the pixel at which a map is furthest from 0. */
final class Peak {
  private double size = -1;
  private int peakRow;
  private int peakColumn;

  static Peak of(PixelMap map, Panel panel) {
    Peak peak = new Peak();
    for (int row = 0; row < panel.rows(); row++) {
      for (int column = 0; column < panel.columns(); column++) {
        peak.offer(map.at(row, column), row, column);
      }
    }
    return peak;
  }

  void offer(double value, int row, int column) {
    if (Math.abs(value) > size) {
      size = Math.abs(value);
      peakRow = row;
      peakColumn = column;
    }
  }

  double size() {
    return size;
  }

  Pixel pixel() {
    return new Pixel(peakRow, peakColumn);
  }
}
