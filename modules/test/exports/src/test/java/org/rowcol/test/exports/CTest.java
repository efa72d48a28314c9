package org.rowcol.test.exports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rowcol.backend.c.CBackend;
import org.rowcol.core.api.Run;
import org.rowcol.test.support.Tools;

class CTest {
  private static final String PLAYER =
      """
      #include <stdio.h>
      #include "waveform.h"
      int main(void) {
        const rowcol_slot *slot = rowcol_slots;
        do {
          printf("%.17g", slot->ticks * ROWCOL_TICK_S);
          for (unsigned row = 0; row < ROWCOL_ROWS; row++) printf(" %.17g", rowcol_row_v(slot, row));
          for (unsigned column = 0; column < ROWCOL_COLUMNS; column++) printf(" %.17g", rowcol_column_v(slot, column));
          printf("\\n");
          slot = rowcol_next(slot);
        } while (slot != rowcol_slots);
        return 0;
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.rowcol.test.exports.Case#coded")
  void aCompiledProgramPlaysTheWaveform(Case expected) throws IOException {
    Tools.require("gcc");
    Run run = expected.run();
    Case.export(new CBackend(), run, folder);
    Files.writeString(folder.resolve("player.c"), PLAYER);
    compile("gcc -std=c99 -pedantic -Wconversion player.c -o player");
    Playback playback = new Playback(expected, "");
    for (String line : Tools.run(folder, "./player").succeeded().lines().toList()) {
      double[] numbers = Stream.of(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
      playback.addVolts(numbers[0], index -> numbers[1 + index]);
    }
    playback.check(run.waveform().cycleS(), 1e-6);
  }

  @Test
  void compilesAloneAsCppAndIntoTheFlashOfAnAvr() throws IOException {
    Tools.require("gcc", "g++", "avr-gcc");
    Case.export(new CBackend(), Case.coded().get(1).run(), folder);
    compile("gcc -x c -c waveform.h -o alone.o");
    compile("g++ -x c++ -c waveform.h -o alone.o");
    compile(
        "avr-gcc -std=c99 -mmcu=atmega2560 -include avr/pgmspace.h -DROWCOL_STORAGE=PROGMEM -x c -c waveform.h -o alone.o");
  }

  private void compile(String command) {
    Tools.run(folder, (command + " -Wall -Wextra -Werror").split(" ", -1)).succeeded();
  }
}
