package org.rowcol.test.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rowcol.test.support.Tools;

/** The direction of dependencies, read from the imports that bnd found in each bundle's classes. */
class ArchitectureTest {
  private static final Path MODULES = Tools.CHECKOUT.resolve("modules");
  private static final List<String> PLUGIN_KINDS = List.of("scheme", "matrix", "gray", "backend");

  /** Each may use only those in the layers before it. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("api", "tasks", "launcher"),
          List.of("text", "methods"),
          List.of("image", "physics", "export"),
          List.of("pipeline", "simulation"),
          List.of("testkit", "report", "commands"),
          List.of("fit", "design", "device", "live"),
          List.of("shell", "assemble", "kit"));

  /** What a plugin may use. */
  private static final Set<String> LIBRARIES =
      Set.of(
          "api", "tasks", "text", "methods", "physics", "export", "simulation", "report", "device");

  private static final Set<String> KERNELS =
      Set.of(
          "api",
          "tasks",
          "text",
          "methods",
          "image",
          "physics",
          "export",
          "pipeline",
          "simulation",
          "testkit",
          "report");

  private static List<String> modules(String kind) {
    return Stream.of(MODULES.resolve(kind).toFile().list()).sorted().toList();
  }

  private static String bundleName(String kind, String module) {
    return "org.rowcol." + kind + "." + module.replace("-", "");
  }

  /** The clauses of a header in a module's manifest, without their quoted values. */
  private static List<String> header(String kind, String module, String header) throws IOException {
    String name = bundleName(kind, module);
    try (JarFile jar =
        new JarFile(
            MODULES
                .resolve(kind)
                .resolve(module)
                .resolve("target/" + name + "-1.0.0.jar")
                .toFile())) {
      Attributes manifest = jar.getManifest().getMainAttributes();
      assertEquals(name, manifest.getValue("Bundle-SymbolicName"));
      String text = Objects.toString(manifest.getValue(header), "");
      return Stream.of(text.replaceAll("\"[^\"]*\"", "").split(","))
          .filter(clause -> !clause.isEmpty())
          .toList();
    }
  }

  private static List<String> imports(String kind, String module) throws IOException {
    return header(kind, module, "Import-Package").stream()
        .map(clause -> clause.split(";")[0])
        .filter(used -> !used.startsWith(bundleName(kind, module)))
        .toList();
  }

  private static int layer(String module) {
    return IntStream.range(0, LAYERS.size())
        .filter(index -> LAYERS.get(index).contains(module))
        .findFirst()
        .orElseThrow(() -> new AssertionError(module + " has no layer"));
  }

  @Test
  void theCoreDependsDownwardsAndItsKernelsNotOnOsgi() throws IOException {
    for (String module : modules("core")) {
      for (String used : imports("core", module)) {
        String what = module + " uses " + used;
        assertFalse(KERNELS.contains(module) && used.startsWith("org.osgi"), what);
        if (used.startsWith("org.rowcol.")) {
          assertTrue(
              used.startsWith("org.rowcol.core.") && layer(used.split("\\.")[3]) < layer(module),
              what);
        }
      }
    }
  }

  @Test
  void aPluginKnowsOnlyTheApiAndTheCoresLibraries() throws IOException {
    for (String kind : PLUGIN_KINDS) {
      for (String module : modules(kind)) {
        List<String> imports = imports(kind, module);
        assertTrue(imports.contains("org.rowcol.core.api"), module);
        for (String used : imports) {
          assertFalse(used.startsWith("org.osgi"), module + " uses " + used);
          assertTrue(
              !used.startsWith("org.rowcol.")
                  || LIBRARIES.contains(used.replace("org.rowcol.core.", "")),
              module + " uses " + used);
        }
      }
    }
  }

  /**
   * A name that is also a plain word counts where it is chosen: after a key, or as a whole string.
   */
  @Test
  void theCoreNamesNoPlugin() throws IOException {
    Set<String> plainWords =
        Set.of(
            "none",
            "file",
            "c",
            "csv",
            "hex",
            "svg",
            "vcd",
            "random",
            "simulator",
            "correlation",
            "overlap",
            "apt");
    Set<String> plainValues = Set.of("none", "file", "c");
    StringJoiner mentions = new StringJoiner("|");
    for (String kind : PLUGIN_KINDS) {
      for (String name : modules(kind)) {
        mentions.add(
            plainWords.contains(name) ? kind + "=" + name + "\\b" : "\\b" + name + "\\b(?!\\()");
        if (!plainValues.contains(name)) {
          mentions.add("\"" + name + "\"");
        }
      }
    }
    Pattern mention = Pattern.compile(mentions.toString());
    try (Stream<Path> files = Files.walk(MODULES.resolve("core"))) {
      for (Path file :
          files.filter(path -> path.toString().matches(".*/src/main/java/.*\\.java")).toList()) {
        // Sylvester's matrix is mathematics, which the core may have.
        String source = Files.readString(file).replace("::sylvester", "");
        assertEquals(
            List.of(),
            mention.matcher(source).results().map(MatchResult::group).toList(),
            file.toString());
      }
    }
  }

  @Test
  void onlyTheApiAndTheTestKitAreExportedForGood() throws IOException {
    for (String module : modules("core")) {
      for (String clause : header("core", module, "Export-Package")) {
        boolean promised =
            Set.of("org.rowcol.core.api", "org.rowcol.core.testkit").contains(clause.split(";")[0]);
        assertEquals(promised, !clause.contains("x-internal:=true"), clause);
      }
    }
  }
}
