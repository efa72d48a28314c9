package org.rowcol.test.exports;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rowcol.backend.vcd.VcdBackend;
import org.rowcol.core.api.Run;
import org.rowcol.test.support.Tools;

class VcdTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.rowcol.test.exports.Case#coded")
  void sigrokReadsTheWaveform(Case expected) throws IOException {
    Tools.require("sigrok-cli");
    Run run = expected.run();
    String text = Case.export(new VcdBackend(), run, folder).text("waveform.vcd");
    String shown = Tools.run(folder, "sigrok-cli", "-i", "waveform.vcd", "--show").succeeded();
    List<String> wires =
        Pattern.compile("- (.+): logic")
            .matcher(shown)
            .results()
            .map(line -> line.group(1))
            .toList();
    double sampleS = 1 / Double.parseDouble(shown.replaceAll("(?s).*Samplerate: (\\d+).*", "$1"));
    Tools.run(folder, "sigrok-cli", "-i", "waveform.vcd", "-O", "binary", "-o", "samples")
        .succeeded();
    byte[] samples = Files.readAllBytes(folder.resolve("samples"));

    Playback playback = new Playback(expected, text);
    int rows = expected.levels().rows();
    int width = (wires.size() + 7) / 8;
    int slots = 0;
    // Some versions of sigrok put a line of text before the samples.
    String opening = new String(samples, 0, 64, StandardCharsets.ISO_8859_1);
    int first = opening.startsWith("META") ? opening.indexOf('\n') + 1 : 0;
    for (int start = first, end = first; start < samples.length; start = end, slots++) {
      while (end < samples.length
          && Arrays.equals(samples, start, start + width, samples, end, end + width)) {
        end += width;
      }
      BitSet bits = BitSet.valueOf(Arrays.copyOfRange(samples, start, start + width));
      assertEquals(1 - slots % 2, value("slot", wires, bits));
      playback.addCodes(
          sampleS * (end - start) / width,
          value("amplitude", wires, bits),
          index -> value(index < rows ? "r" + index : "c" + (index - rows), wires, bits));
    }
    assertEquals(run.waveform().slotCount(), slots);
    playback.check(run.waveform().cycleS(), 5e-4);
  }

  private static int value(String bus, List<String> wires, BitSet bits) {
    return bits.stream()
        .mapToObj(wire -> wires.get(wire).split("[\\[\\]]", -1))
        .filter(name -> name[0].equals(bus))
        .mapToInt(name -> name.length == 1 ? 1 : 1 << Integer.parseInt(name[1]))
        .sum();
  }
}
