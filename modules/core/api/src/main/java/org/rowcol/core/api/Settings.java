package org.rowcol.core.api;

import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** The settings of a run. Immutable. */
@ProviderType
public interface Settings {
  /**
   * The option's value, or its default.
   *
   * @throws Refusal naming the key, where it was written, and what would work
   */
  <T> T get(Option<T> option);

  /** The values as text, by their keys in lower case, as for a list of them in a file. */
  Map<String, String> texts();
}
