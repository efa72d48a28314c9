package org.rowcol.backend.svg;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.rowcol.core.api.Backend;
import org.rowcol.core.api.Option;
import org.rowcol.core.api.Output;
import org.rowcol.core.api.Refusal;
import org.rowcol.core.api.Run;
import org.rowcol.core.api.Session;
import org.rowcol.core.api.Settings;
import org.rowcol.core.api.SlotCursor;
import org.rowcol.core.api.Waveform;

/**
 * Draws the start of a cycle as {@code waveform.svg}: some rows, a column, and their first pixel.
 */
@Component
public final class SvgBackend implements Backend {
  private static final String FILE = "waveform.svg";
  private static final Option<Integer> ROWS =
      Option.integer("svg.rows", "How many rows to draw, from the top.", 1, 32, 3);
  private static final Option<Integer> COLUMN =
      Option.integer("svg.column", "The column electrode to draw, from 0.", 0, 8191, 0);
  private static final Option<Integer> SLOTS =
      Option.integer("svg.slots", "The most slots to draw.", 1, 100_000, 1000);

  @Override
  public String name() {
    return "svg";
  }

  @Override
  public String summary() {
    return "A drawing of a few electrodes over time, as " + FILE;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ROWS, COLUMN, SLOTS);
  }

  @Override
  public Session open(Settings settings) {
    int column = settings.get(COLUMN);
    return new Session() {
      @Override
      public void check(Run run) {
        if (column >= run.panel().columns()) {
          throw new Refusal(
              COLUMN.key()
                  + "="
                  + column
                  + " is refused: the last column is "
                  + (run.panel().columns() - 1)
                  + ".");
        }
      }

      @Override
      public void show(Run run, Output output) throws IOException {
        try (Writer file = output.textFile(FILE)) {
          file.write(
              draw(
                  run.waveform(),
                  Math.min(settings.get(ROWS), run.panel().rows()),
                  column,
                  settings.get(SLOTS)));
        }
      }
    };
  }

  private static String draw(Waveform waveform, int rows, int column, int mostSlots) {
    int slots = (int) Math.min(mostSlots, waveform.slotCount());
    double[] edgesS = new double[slots + 1];
    double[][] volts = new double[rows + 2][slots];
    double[] rowsV = new double[waveform.rows()];
    SlotCursor cursor = waveform.slots();
    for (int slot = 0; slot < slots && cursor.next(); slot++) {
      edgesS[slot + 1] = edgesS[slot] + cursor.durationS();
      cursor.rowsV(rowsV);
      for (int row = 0; row < rows; row++) {
        volts[row][slot] = rowsV[row];
      }
      volts[rows][slot] = cursor.columnsV()[column];
      volts[rows + 1][slot] = rowsV[0] - volts[rows][slot];
    }
    TraceSheet sheet = new TraceSheet(edgesS);
    for (int row = 0; row < rows; row++) {
      sheet.add("row " + row, "#1f62b4", volts[row]);
    }
    sheet.add("column " + column, "#b4550a", volts[rows]);
    sheet.add("pixel", "#1d7550", volts[rows + 1]);
    return sheet.svg(
        slots == waveform.slotCount()
            ? "one cycle"
            : slots + " of " + waveform.slotCount() + " slots");
  }
}
