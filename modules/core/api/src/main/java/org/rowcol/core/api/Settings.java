package org.rowcol.core.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Keys with their values as written. Immutable; keys are in lower case. */
public final class Settings {
  public static final Settings NONE = new Settings(Map.of());

  /**
   * A value and where it was written.
   *
   * @param origin for messages, such as {@code phone.cfg line 3}; empty for the command line
   * @param folder what a path in the value is relative to
   */
  public record Entry(String text, String origin, Path folder) {}

  private final Map<String, Entry> entries;

  private Settings(Map<String, Entry> entries) {
    this.entries = Collections.unmodifiableMap(entries);
  }

  /** Settings from {@code key=value} words. */
  public static Settings of(String... assignments) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw new Refusal("'" + assignment + "' is not a setting: write KEY=VALUE.");
      }
      entries.putAll(
          NONE.with(assignment.substring(0, equals), assignment.substring(equals + 1)).entries);
    }
    return new Settings(entries);
  }

  /** A copy with one value set; a path in it is relative to the working folder. */
  public Settings with(String key, String text) {
    return with(key, new Entry(text.strip(), "", Path.of("")));
  }

  public Settings with(String key, Entry entry) {
    return with(new Settings(Map.of(key.strip().toLowerCase(Locale.ROOT), entry)));
  }

  /** A copy in which the values of {@code later} win. */
  public Settings with(Settings later) {
    Map<String, Entry> merged = new LinkedHashMap<>(entries);
    merged.putAll(later.entries);
    return new Settings(merged);
  }

  public Settings without(String key) {
    Map<String, Entry> rest = new LinkedHashMap<>(entries);
    rest.remove(key);
    return new Settings(rest);
  }

  /** What was given, in the order of first mention. */
  public Map<String, Entry> entries() {
    return entries;
  }

  /**
   * The option's value, or its default.
   *
   * @throws Refusal naming the key, its origin and what would work
   */
  public <T> T get(Option<T> option) {
    Entry entry =
        entries.getOrDefault(option.key(), new Entry(option.defaultText(), "", Path.of("")));
    try {
      return option.parse(entry.text(), entry.folder());
    } catch (Refusal refusal) {
      String where = entry.origin().isEmpty() ? "" : " (" + entry.origin() + ")";
      String cause = String.valueOf(refusal.getMessage());
      throw new Refusal(
          option.key()
              + "="
              + entry.text()
              + where
              + " is refused: "
              + cause
              + (cause.matches("(?s).*[.?]") ? "" : "."),
          refusal);
    }
  }

  /** The option's value as text that reads back exactly, from any folder. */
  public <T> String text(Option<T> option) {
    return option.print(get(option));
  }
}
