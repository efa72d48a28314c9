package org.rowcol.core.image;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rowcol.core.api.Artwork;
import org.rowcol.core.api.PixelMap;
import org.rowcol.core.api.Refusal;

/**
 * A dial of 60 + 60 + 12 marks on 12 rows and 11 columns: five columns of seconds, five of minutes
 * and one of hours. Mark n of a ring is on row n mod 12 of the ring's column n div 12. The three
 * marks that tell the time are off and all others on, so no column has two off.
 */
final class Clock {
  private static final int ROWS = 12;
  private static final int COLUMNS = 11;
  private static final int SECONDS_COLUMN = 0;
  private static final int MINUTES_COLUMN = 5;
  private static final int HOURS_COLUMN = 10;
  private static final int DOT_CORNERS = 16;
  private static final double CENTRE = 100;
  private static final Pattern TIME =
      Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)(?::([0-5]\\d))?");

  private Clock() {}

  static Input of(String time) {
    Matcher parts = TIME.matcher(time);
    if (!parts.matches()) {
      throw new Refusal(
          "clock:" + time + " is not a time of day. Write HOURS:MINUTES:SECONDS: clock:10:08:42.");
    }
    int hour = HOURS_COLUMN * ROWS + Integer.parseInt(parts.group(1)) % ROWS;
    int minute = MINUTES_COLUMN * ROWS + Integer.parseInt(parts.group(2));
    int second = SECONDS_COLUMN * ROWS + Integer.parseInt(Objects.toString(parts.group(3), "0"));
    PixelMap drive =
        (row, column) -> {
          int mark = column * ROWS + row;
          return mark == hour || mark == minute || mark == second ? 0 : 1;
        };
    return new ShapedInput("clock:" + time, ROWS, COLUMNS, dial(), drive);
  }

  /** Dots round the rim for seconds, long thin hands for minutes and short broad ones for hours. */
  private static Artwork dial() {
    List<Artwork.Outline> marks = new ArrayList<>();
    for (int n = 0; n < 60; n++) {
      double turn = n / 60.0;
      boolean onHour = n % 5 == 0;
      marks.add(mark(SECONDS_COLUMN, n, dot(turn, 91, onHour ? 4 : 2.8)));
      marks.add(mark(MINUTES_COLUMN, n, hand(turn, 50, 1.7, 79, 2.6, 84)));
      if (onHour) {
        marks.add(mark(HOURS_COLUMN, n / 5, hand(turn, 8, 1.2, 35, 6, 46)));
      }
    }
    return new Artwork(2 * CENTRE, 2 * CENTRE, marks);
  }

  private static Artwork.Outline mark(int firstColumn, int n, List<Artwork.Point> corners) {
    return new Artwork.Outline(n % ROWS, firstColumn + n / ROWS, corners);
  }

  private static List<Artwork.Point> dot(double turn, double distance, double radius) {
    List<Artwork.Point> corners = new ArrayList<>();
    for (int corner = 0; corner < DOT_CORNERS; corner++) {
      double angle = 2 * Math.PI * corner / DOT_CORNERS;
      corners.add(point(turn, distance + radius * Math.cos(angle), radius * Math.sin(angle)));
    }
    return corners;
  }

  /** Widens from its foot to its shoulder and ends in a tip; the widths are from the midline. */
  private static List<Artwork.Point> hand(
      double turn, double foot, double footWidth, double shoulder, double width, double tip) {
    return List.of(
        point(turn, foot, -footWidth),
        point(turn, shoulder, -width),
        point(turn, tip, 0),
        point(turn, shoulder, width),
        point(turn, foot, footWidth));
  }

  /** {@code out} from the centre and {@code aside}, at {@code turn} clockwise from twelve. */
  private static Artwork.Point point(double turn, double out, double aside) {
    double sin = Math.sin(2 * Math.PI * turn);
    double cos = Math.cos(2 * Math.PI * turn);
    return new Artwork.Point(CENTRE + out * sin + aside * cos, CENTRE - out * cos + aside * sin);
  }
}
