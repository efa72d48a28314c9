package org.rowcol.backend.fpga;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rowcol.test.support.Tools;

/** The Verilog on its own. The hardware tests take it through synthesis, and drive it. */
class GatewareTest {
  private static final Path BENCHES = Path.of("src/test/verilog").toAbsolutePath();
  private static final String SOURCES =
      Path.of("src/main/resources/org/rowcol/backend/fpga").toAbsolutePath().toString();

  static Stream<String> benches() throws IOException {
    try (Stream<Path> files = Files.list(BENCHES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith("_tb.v"))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("benches")
  void benchPasses(String bench, @TempDir Path folder) {
    Tools.require("iverilog", "vvp");
    String compiled = folder.resolve("bench.vvp").toString();
    Tools.run(BENCHES, "iverilog", "-g2012", "-y", SOURCES, "-y", ".", "-o", compiled, bench)
        .succeeded();
    assertTrue(Tools.run(folder, "vvp", "-n", compiled).succeeded().startsWith("PASS"));
  }

  @Test
  void lintIsClean() {
    Tools.require("verilator");
    assertEquals("", lint("icebreaker.v").err());
  }

  @Test
  void aBaudRateThatDoesNotDivideTheClockIsRefused() {
    Tools.require("verilator");
    assertTrue(lint("bridge.v", "-GBAUD=115200").err().contains("baud_must_divide"));
  }

  private static Tools.Result lint(String top, String... more) {
    List<String> command =
        new ArrayList<>(
            List.of(
                "verilator", "--lint-only", "-Wall", "--timing", "-y", SOURCES, "-y", ".", top));
    command.addAll(List.of(more));
    return Tools.run(BENCHES, command.toArray(String[]::new));
  }
}
