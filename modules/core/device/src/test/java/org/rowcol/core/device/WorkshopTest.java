package org.rowcol.core.device;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rowcol.test.support.Tools;

class WorkshopTest {
  @TempDir Path cache;

  private static Recipe recipe(String... step) {
    return new Recipe(
        Recipe.class,
        List.of(Recipe.RIG),
        List.of(List.of(step)),
        "product",
        List.of("one-package", "another"));
  }

  @Test
  void buildsOnceForEachRecipe() throws IOException {
    Tools.require("sh");
    Workshop workshop = new Workshop(cache.resolve("with space"));
    Recipe recipe = recipe("sh", "-c", "pwd > product");
    assertFalse(workshop.has(recipe));
    String builtIn = Files.readString(workshop.build(recipe));
    assertEquals(builtIn, Files.readString(workshop.build(recipe)));
    assertFalse(Files.exists(Path.of(builtIn.strip())));
    assertNotEquals(builtIn, Files.readString(workshop.build(recipe("sh", "-c", "pwd >product"))));
  }

  @Test
  void aMissingToolNamesItsPackages() {
    Recipe recipe = recipe("rowcol-no-such-tool");
    assertEquals(
        "rowcol-no-such-tool is not installed. On Debian or Ubuntu: sudo apt install one-package another",
        assertThrows(IOException.class, () -> new Workshop(cache).build(recipe)).getMessage());
  }

  @Test
  void aFailedBuildIsQuotedAndNotKept() throws IOException {
    Tools.require("sh");
    Recipe recipe = recipe("sh", "-c", "echo half > product; echo no such header >&2; exit 1");
    String message =
        assertThrows(IOException.class, () -> new Workshop(cache).build(recipe)).getMessage();
    assertTrue(
        message.contains("one-package another") && message.endsWith("no such header"), message);
    assertFalse(new Workshop(cache).has(recipe));
  }
}
