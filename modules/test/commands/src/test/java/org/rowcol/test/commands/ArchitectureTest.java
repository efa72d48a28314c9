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
import java.util.jar.JarFile;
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
          List.of("api", "launcher"),
          List.of("text", "methods"),
          List.of("image", "physics", "export"),
          List.of("pipeline", "simulation"),
          List.of("testkit", "report", "commands"),
          List.of("fit", "design", "device", "live"),
          List.of("shell", "assemble", "kit"));

  /** What a plugin may use. */
  private static final Set<String> LIBRARIES =
      Set.of("api", "text", "methods", "physics", "export", "simulation", "report", "device");

  private static final Set<String> KERNELS =
      Set.of(
          "api",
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

  private static List<String> imports(String kind, String module) throws IOException {
    String name = "org.rowcol." + kind + "." + module.replace("-", "");
    try (JarFile jar =
        new JarFile(
            MODULES
                .resolve(kind)
                .resolve(module)
                .resolve("target/" + name + "-1.0.0.jar")
                .toFile())) {
      assertEquals(name, jar.getManifest().getMainAttributes().getValue("Bundle-SymbolicName"));
      String header =
          Objects.toString(jar.getManifest().getMainAttributes().getValue("Import-Package"), "");
      return Stream.of(header.replaceAll("\"[^\"]*\"", "").split(","))
          .map(clause -> clause.split(";")[0])
          .filter(used -> !used.startsWith(name))
          .toList();
    }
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
   * A name as a whole string is how code would pick a plugin. Examples in help and advice are
   * sentences.
   */
  @Test
  void theCorePicksNoPluginByName() throws IOException {
    Set<String> everydayWords = Set.of("none", "file", "c");
    List<String> names =
        PLUGIN_KINDS.stream()
            .flatMap(kind -> modules(kind).stream())
            .filter(name -> !everydayWords.contains(name))
            .toList();
    try (Stream<Path> files = Files.walk(MODULES.resolve("core"))) {
      for (Path file :
          files.filter(path -> path.toString().matches(".*/src/main/java/.*\\.java")).toList()) {
        String source = Files.readString(file);
        assertEquals(
            List.of(),
            names.stream()
                .filter(name -> Pattern.compile("\"(\\w+=)?" + name + "\"").matcher(source).find())
                .toList(),
            file.toString());
      }
    }
  }
}
