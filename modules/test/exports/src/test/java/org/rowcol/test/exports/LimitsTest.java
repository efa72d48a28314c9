package org.rowcol.test.exports;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rowcol.backend.c.CBackend;
import org.rowcol.backend.hex.HexBackend;
import org.rowcol.backend.spice.SpiceBackend;
import org.rowcol.backend.vcd.VcdBackend;
import org.rowcol.core.api.Backend;
import org.rowcol.core.api.Output;
import org.rowcol.core.api.Refusal;
import org.rowcol.core.api.Run;
import org.rowcol.core.api.Session;
import org.rowcol.core.text.SettingsMap;
import org.rowcol.test.support.Runs;

class LimitsTest {
  static Stream<Backend> coded() {
    return Stream.of(new VcdBackend(), new CBackend(), new HexBackend());
  }

  @ParameterizedTest
  @MethodSource("coded")
  void analogColumnsAreRefusedWithASettingThatWorks(Backend backend) throws IOException {
    String analog = "panel.rows=4 panel.columns=4 scheme=mla scheme.lines=2 gray=am-split";
    Session session = backend.open(SettingsMap.NONE);
    String message =
        assertThrows(Refusal.class, () -> session.check(Runs.random(1, analog))).getMessage();
    session.check(Runs.random(1, analog, message.replaceAll(".*(gray.dac-bits=\\d+).*", "$1")));
  }

  static Stream<Object[]> large() {
    return Stream.of(new Object[] {new VcdBackend(), 640}, new Object[] {new SpiceBackend(), 56});
  }

  @ParameterizedTest
  @MethodSource("large")
  void theSizeOfALargeFileIsToldFirst(Backend backend, int columns) throws IOException {
    Run run =
        Runs.random(
            1,
            "panel.rows=240 scheme=mla scheme.lines=7 gray=frc gray.levels=128 panel.columns="
                + columns);
    Meter meter = new Meter();
    backend.open(run.settings()).show(run, meter);
    assertTrue(meter.bytes > 100e6, "only " + meter.bytes);
    assertEquals(meter.bytes, meter.toldBytes, 0.2 * meter.bytes);
  }

  /** Counts what is written, and keeps a size that was told before any of it. */
  private static final class Meter extends OutputStream implements Output {
    long bytes;
    double toldBytes;

    @Override
    public void write(int value) {
      bytes++;
    }

    @Override
    public void write(byte[] values, int from, int length) {
      bytes += length;
    }

    @Override
    public OutputStream file(String name) {
      return this;
    }

    @Override
    public void note(String message) {
      Matcher size = Pattern.compile("about (\\d+) MB").matcher(message);
      if (bytes == 0 && size.find()) {
        toldBytes = 1e6 * Integer.parseInt(size.group(1));
      }
    }

    @Override
    public void summary(String label, String text) {}

    @Override
    public DoubleConsumer progress(String task) {
      return share -> {};
    }
  }
}
