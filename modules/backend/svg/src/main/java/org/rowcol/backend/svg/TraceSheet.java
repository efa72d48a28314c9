package org.rowcol.backend.svg;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.rowcol.core.api.Unit;

/** Stepped traces one under another, each on its own scale of volts and all on one of time. */
final class TraceSheet {
  private static final int LEFT = 80;
  private static final int WIDTH = 620;
  private static final int RIGHT = 70;
  private static final int HEIGHT = 44;
  private static final int GAP = 18;

  private final double[] edgesS;
  private final StringBuilder traces = new StringBuilder();
  private int top = GAP;

  /** Takes the time at which each slot starts, and that at which the last one ends. */
  TraceSheet(double[] edgesS) {
    this.edgesS = edgesS;
  }

  /** Adds a trace with a voltage for each slot. The name must need no escaping. */
  void add(String name, String colour, double[] volts) {
    double lowV = Math.min(0, Arrays.stream(volts).min().orElseThrow());
    double highV = Math.max(0, Arrays.stream(volts).max().orElseThrow());
    DoubleUnaryOperator y =
        value ->
            highV == lowV ? top + HEIGHT / 2.0 : top + HEIGHT * (highV - value) / (highV - lowV);
    traces.append(
        String.format(
            Locale.ROOT,
            "<path d=\"M%d %.1fh%d\" stroke=\"#ccd2da\"/>\n",
            LEFT,
            y.applyAsDouble(0),
            WIDTH));
    traces.append(
        String.format(
            Locale.ROOT,
            "<path fill=\"none\" stroke=\"%s\" stroke-width=\"1.5\" d=\"M%d %.1f",
            colour,
            LEFT,
            y.applyAsDouble(volts[0])));
    for (int slot = 1; slot < volts.length; slot++) {
      if (volts[slot] != volts[slot - 1]) {
        traces.append(
            String.format(
                Locale.ROOT,
                "H%.2fV%.1f",
                LEFT + WIDTH * edgesS[slot] / edgesS[volts.length],
                y.applyAsDouble(volts[slot])));
      }
    }
    traces.append('H').append(LEFT + WIDTH).append("\"/>\n");
    text(LEFT - 10, top + HEIGHT / 2.0, "end", name);
    DoubleStream.of(lowV, highV)
        .distinct()
        .forEach(
            value ->
                text(LEFT + WIDTH + 8, y.applyAsDouble(value), "start", Unit.VOLT.format(value)));
    top += HEIGHT + GAP;
  }

  String svg(String extent) {
    text(LEFT, top, "start", "0");
    text(LEFT + WIDTH / 2.0, top, "middle", extent);
    text(LEFT + WIDTH, top, "end", Unit.SECOND.format(edgesS[edgesS.length - 1]));
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" font-family="sans-serif" font-size="12">
        <rect width="100%%" height="100%%" fill="#fff"/>
        %3$s</svg>
        """,
        LEFT + WIDTH + RIGHT,
        top + GAP,
        traces);
  }

  private void text(double x, double y, String anchor, String text) {
    traces.append(
        String.format(
            Locale.ROOT,
            "<text x=\"%.0f\" y=\"%.0f\" text-anchor=\"%s\">%s</text>\n",
            x,
            y + 4,
            anchor,
            text));
  }
}
