package org.rowcol.test.exports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rowcol.backend.hex.HexBackend;
import org.rowcol.core.api.Run;
import org.rowcol.test.support.Tools;

class HexTest {
  private static final String BENCH =
      """
      module bench;
        `include "waveform.vh"
        reg [WORD_BITS-1:0] words [0:SLOTS-1];
        reg [WORD_BITS-1:0] word;
        integer slot, i;
        initial begin
          $readmemh("waveform.hex", words);
          for (slot = 0; slot < SLOTS; slot = slot + 1) begin
            word = words[slot];
            $write("%.15e %0d", word[TICKS_AT +: TICKS_BITS] * TICK_S, word[AMPLITUDE_AT +: AMPLITUDE_BITS]);
            for (i = 0; i < ROWS; i = i + 1) $write(" %0d", word[ROWS_AT + i * ROW_BITS +: ROW_BITS]);
            for (i = 0; i < COLUMNS; i = i + 1) $write(" %0d", word[COLUMNS_AT + i * COLUMN_BITS +: COLUMN_BITS]);
            $write("\\n");
          end
        end
      endmodule
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.rowcol.test.exports.Case#coded")
  void aVerilogBenchReadsTheWaveform(Case expected) throws IOException {
    Tools.require("iverilog", "vvp");
    Run run = expected.run();
    String text = Case.export(new HexBackend(), run, folder).text("waveform.hex");
    Files.write(
        folder.resolve("waveform.vh"),
        text.lines()
            .filter(line -> line.startsWith("// localparam"))
            .map(line -> line.substring(3))
            .toList());
    Files.writeString(folder.resolve("bench.v"), BENCH);
    Tools.run(folder, "iverilog", "-Wall", "-o", "bench", "bench.v").succeeded();
    Playback playback = new Playback(expected, text);
    // A warning of $readmemh would be a line that is not numbers.
    for (String line : Tools.run(folder, "vvp", "bench").succeeded().lines().toList()) {
      String[] numbers = line.split(" ", -1);
      playback.addCodes(
          Double.parseDouble(numbers[0]),
          Integer.parseInt(numbers[1]),
          index -> Integer.parseInt(numbers[2 + index]));
    }
    playback.check(run.waveform().cycleS(), 1e-6);
  }
}
