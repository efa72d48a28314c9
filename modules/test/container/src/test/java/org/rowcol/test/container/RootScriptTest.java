package org.rowcol.test.container;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.rowcol.test.container.Says.assertSays;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rowcol.test.support.Tools;

/** Runs ./rowcol in a small checkout, with a stand-in for Maven that counts its builds. */
class RootScriptTest {
  private static final String SOURCE = "modules/core/x/src/main/X.java";
  private static final String MAVEN =
      """
      #!/bin/sh
      echo build >>../builds
      echo 'chatter from Maven'
      [ ! -f ../broken ] || exit 1
      sleep 1
      mkdir -p runtime/target/rowcol modules/core/x/target
      printf '#!/bin/sh\\necho "ran [$1] in $PWD"\\n' >runtime/target/rowcol/rowcol
      chmod +x runtime/target/rowcol/rowcol
      touch runtime/target/built
      """;

  @TempDir Path folder;
  private Path checkout;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("my checkout");
    for (String name :
        List.of(
            "pom.xml",
            "bnd.bnd",
            "cnf/plugin/pom.xml",
            "runtime/pom.xml",
            SOURCE,
            "modules/core/x/src/test/T.java")) {
      Files.createDirectories(checkout.resolve(name).getParent());
      Files.writeString(checkout.resolve(name), "");
    }
    Files.copy(
        Tools.CHECKOUT.resolve("rowcol"),
        checkout.resolve("rowcol"),
        StandardCopyOption.COPY_ATTRIBUTES);
    assertTrue(Files.writeString(folder.resolve("mvn"), MAVEN).toFile().setExecutable(true));
  }

  @Test
  void buildsOnceForTwoAtOnceAndAgainOnlyWhenASourceChanges() throws IOException {
    CompletableFuture<Tools.Result> other =
        CompletableFuture.supplyAsync(this::run, task -> new Thread(task).start());
    String ran = "ran [a b] in " + folder.toRealPath() + "\n";
    assertEquals(ran, run().succeeded());
    assertEquals(ran, other.join().succeeded());
    assertEquals(1, builds());

    FileTime later = FileTime.from(Instant.now().plusSeconds(60));
    Files.setLastModifiedTime(checkout.resolve("modules/core/x/src/test/T.java"), later);
    assertEquals("", run().err());
    Files.setLastModifiedTime(checkout.resolve(SOURCE), later);
    assertSays(run().err(), "Building rowcol");
    assertEquals(2, builds());
  }

  @Test
  void aFailedBuildIsShownAndADeadOwnersLockIsTakenOver() throws Exception {
    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    Files.createSymbolicLink(
        Files.createDirectory(checkout.resolve("target")).resolve("build.lock"),
        Path.of(String.valueOf(ended.pid())));
    Files.writeString(folder.resolve("broken"), "");
    Tools.Result result = run();
    assertEquals(1, result.status());
    assertEquals("", result.out());
    assertSays(result.err(), "chatter from Maven", "The build failed");
  }

  @Test
  void aMissingJdkIsNamed() {
    ProcessBuilder builder = builder();
    builder.environment().put("JAVA_HOME", folder.toString());
    assertSays(Tools.run(builder, "").err(), "needs a JDK, 17 or later");
  }

  private Tools.Result run() {
    return Tools.run(builder(), "");
  }

  private ProcessBuilder builder() {
    ProcessBuilder builder =
        new ProcessBuilder(checkout.resolve("rowcol").toString(), "a b").directory(folder.toFile());
    builder.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
    return builder;
  }

  private int builds() throws IOException {
    return Files.readAllLines(folder.resolve("builds")).size();
  }
}
