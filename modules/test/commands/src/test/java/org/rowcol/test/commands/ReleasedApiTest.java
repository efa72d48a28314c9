package org.rowcol.test.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.rowcol.test.support.Tools;

/** The exported API against {@code released/api.txt}, to which lines are only ever added. */
class ReleasedApiTest {
  private static final Path LIST = Tools.CHECKOUT.resolve("modules/test/commands/released/api.txt");
  private static final Path BUNDLES = Tools.CHECKOUT.resolve("runtime/target/rowcol/bundles");
  private static final List<Path> JARS =
      List.of(
          BUNDLES.resolve("org.rowcol.core.api.jar"),
          BUNDLES.resolve("on-demand/org.rowcol.core.testkit.jar"));

  private static final SortedSet<String> SIGNATURES = new TreeSet<>();

  @BeforeAll
  static void readTheJars() throws Exception {
    for (Path path : JARS) {
      try (JarFile jar = new JarFile(path.toFile());
          URLClassLoader loader =
              new URLClassLoader(new URL[] {path.toUri().toURL()}, Tools.class.getClassLoader())) {
        for (String entry : jar.stream().map(ZipEntry::getName).toList()) {
          if (entry.matches("org/rowcol/core/\\w+/[A-Z][\\w$]*\\.class")) {
            add(loader.loadClass(entry.replace(".class", "").replace('/', '.')));
          }
        }
      }
    }
  }

  private static void add(Class<?> type) {
    if (Modifier.isPublic(type.getModifiers())) {
      List<String> lines = new ArrayList<>(List.of(type.toGenericString()));
      Stream.concat(
              Stream.ofNullable(type.getGenericSuperclass()),
              Stream.of(type.getGenericInterfaces()))
          .map(Type::getTypeName)
          .filter(name -> !name.matches("java\\.lang\\.(Object|Record|Enum<.*)"))
          .forEach(name -> lines.add("is a " + name));
      Stream.of(type.getDeclaredFields()).forEach(field -> lines.add(field.toGenericString()));
      Stream.of(type.getDeclaredConstructors())
          .forEach(maker -> lines.add(maker.toGenericString()));
      Stream.of(type.getDeclaredMethods())
          .map(Method::toGenericString)
          .filter(line -> !line.matches(".*\\.(equals|hashCode|toString|values|valueOf)\\(.*"))
          .forEach(lines::add);
      lines.stream()
          .filter(line -> line.matches("(public|protected|is a) .*"))
          .map(
              line ->
                  (type.getName() + ": " + line.replace(type.getName() + ".", ""))
                      .replaceAll("\\b(java|org\\.rowcol)(\\.[a-z]+)+\\.|public ", ""))
          .forEach(SIGNATURES::add);
    }
  }

  @Test
  void nothingThatWasReleasedHasGone() throws IOException {
    assertEquals(
        List.of(),
        Files.readAllLines(LIST).stream().filter(line -> !SIGNATURES.contains(line)).toList());
  }

  /** So that an addition is made on purpose. An abstract method in a plugin's interface is none. */
  @Test
  void nothingIsExportedThatIsNotListed() throws IOException {
    List<String> released = Files.readAllLines(LIST);
    assertEquals(
        "",
        SIGNATURES.stream()
            .filter(line -> !released.contains(line))
            .collect(Collectors.joining("\n")));
  }
}
