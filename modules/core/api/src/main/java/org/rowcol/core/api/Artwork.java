package org.rowcol.core.api;

import java.util.List;

/**
 * The shapes of a panel's pixels where they are not a grid, as on a dial or digits. Lengths are in
 * any one unit, from the top left corner.
 */
public record Artwork(double width, double height, List<Outline> outlines) {
  /** Copies the list. */
  public Artwork {
    outlines = List.copyOf(outlines);
  }

  /** A polygon that the pixel at a row and a column lights. */
  public record Outline(int row, int column, List<Point> corners) {
    /** Copies the list. */
    public Outline {
      corners = List.copyOf(corners);
    }
  }

  /** A polygon's corner: x to the right, y down. */
  public record Point(double x, double y) {}
}
