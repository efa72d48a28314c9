package org.rowcol.core.pipeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.rowcol.core.api.Messages;
import org.rowcol.core.api.Option;
import org.rowcol.core.api.Plugin;
import org.rowcol.core.api.Refusal;
import org.rowcol.core.text.SettingsMap;

/** Checks the keys of a run against the options that are declared, and writes out their values. */
public final class Keys {
  private Keys() {}

  /** Refuses a key that none of the options has, naming the nearest. */
  public static void requireKnown(List<Option<?>> options, SettingsMap settings) {
    Set<String> known = new TreeSet<>();
    options.forEach(option -> known.add(option.key()));
    settings
        .entries()
        .forEach(
            (key, entry) -> {
              if (!known.contains(key)) {
                String where = entry.origin().isEmpty() ? "" : " (" + entry.origin() + ")";
                throw new Refusal(
                    key
                        + where
                        + " is not a setting. The nearest is "
                        + Spelling.nearest(key, known).orElseThrow()
                        + ".");
              }
            });
  }

  /** The value of every option in use, checked, in a form that reads back exactly. */
  static SettingsMap resolve(SettingsMap settings, List<Plugin> plugins) {
    List<Option<?>> options = new ArrayList<>(PipelineOptions.CORE);
    plugins.forEach(plugin -> options.addAll(plugin.options()));
    List<String> groups =
        options.stream().map(option -> SettingsMap.group(option.key())).distinct().toList();
    options.sort(
        Comparator.comparingInt(option -> groups.indexOf(SettingsMap.group(option.key()))));
    return SettingsMap.of(
        options.stream()
            .map(option -> option.key() + "=" + settings.text(option))
            .toArray(String[]::new));
  }

  /** Tells of each key that the user gave for a plugin that is not in use. */
  static void noteUnused(
      Catalog catalog, SettingsMap user, SettingsMap resolved, Messages messages) {
    for (String key : user.entries().keySet()) {
      if (!resolved.entries().containsKey(key)) {
        String owners =
            catalog.plugins().stream()
                .filter(
                    plugin ->
                        plugin.options().stream().anyMatch(option -> option.key().equals(key)))
                .map(Kind::label)
                .collect(Collectors.joining(", "));
        messages.note(key + " is ignored: it is for " + owners + ".");
      }
    }
  }
}
