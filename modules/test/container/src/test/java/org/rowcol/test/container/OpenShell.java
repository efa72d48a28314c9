package org.rowcol.test.container;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A running process that a test talks to, with both its output streams as one text. */
final class OpenShell implements AutoCloseable {
  private static final int PATIENCE_S = 120;

  private final Process process;
  private final StringBuffer heard = new StringBuffer();
  private int marks;

  OpenShell(ProcessBuilder builder) throws IOException {
    process = builder.redirectErrorStream(true).start();
    Thread listener = new Thread(this::listen);
    listener.setDaemon(true);
    listener.start();
  }

  /** The workbench's shell, in a folder, on a pipe. */
  static OpenShell in(Path folder, String deploy) throws IOException {
    String launcher = Jars.HOME.resolve("rowcol").toString();
    return new OpenShell(
        new ProcessBuilder(launcher, "shell", "--deploy", deploy).directory(folder.toFile()));
  }

  /** Runs a line and gives all that was said meanwhile. */
  synchronized String run(String line) throws Exception {
    int start = heard.length();
    String mark = "done-" + ++marks + "\n";
    type(line + "\necho " + mark);
    awaitHeard(mark, start);
    return heard.substring(start, heard.indexOf(mark, start));
  }

  /** Asks for the status until it has the text, and gives it. */
  String awaitStatus(String text) throws Exception {

    await("the status to say " + text, () -> run("lcd:status").contains(text));
    return run("lcd:status");
  }

  void type(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
  }

  String heard() {
    return heard.toString();
  }

  void awaitHeard(String text, int from) throws Exception {
    await("it to say " + text, () -> heard.indexOf(text, from) >= 0);
  }

  /** The limit only keeps a broken product from hanging the test. */
  void await(String what, Callable<Boolean> condition) throws Exception {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_S);
    while (!condition.call()) {
      if (System.nanoTime() > end) {
        fail(
            "Waited in vain for "
                + what
                + " after:\n"
                + heard.substring(Math.max(0, heard.length() - 3000)));
      }
      Thread.sleep(10);
    }
  }

  /** Ends its input, and gives its exit status. */
  int finish() throws Exception {
    process.getOutputStream().close();
    return exitStatus();
  }

  /** Sends SIGTERM, and gives its exit status. */
  int terminate() throws Exception {
    process.toHandle().destroy();
    return exitStatus();
  }

  @Override
  public void close() throws Exception {
    if (process.isAlive()) {
      terminate();
    }
  }

  private int exitStatus() throws Exception {
    if (!process.waitFor(PATIENCE_S, TimeUnit.SECONDS)) {
      process.destroyForcibly();
      fail("It does not end after:\n" + heard);
    }
    return process.exitValue();
  }

  private void listen() {
    try (Reader in = new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8)) {
      char[] buffer = new char[4096];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        heard.append(buffer, 0, count);
      }
    } catch (IOException e) {
      heard.append(e);
    }
  }
}
