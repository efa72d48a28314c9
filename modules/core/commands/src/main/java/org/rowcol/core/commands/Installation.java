package org.rowcol.core.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.rowcol.core.text.TextFiles;

/** The folder that rowcol runs from, which the start script names in {@code rowcol.home}. */
public final class Installation {
  /** Examples and advice that name plugins, as the core itself may not. */
  public static final String HINTS = "hints.txt";

  private Installation() {}

  public static Path home() {
    return Path.of(System.getProperty("rowcol.home", "")).toAbsolutePath().normalize();
  }

  /**
   * The texts of the lines {@code TOPIC: TEXT} in {@value #HINTS}; none if there is no such file.
   */
  public static List<String> hints(String topic) {
    Path file = home().resolve(HINTS);
    String start = topic + ":";
    return (Files.exists(file) ? TextFiles.read(file) : "")
        .lines()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()).strip())
        .toList();
  }
}
