package org.rowcol.core.api;

import org.osgi.annotation.versioning.ConsumerType;

/** A plugin that makes select matrices. It knows nothing of voltages. */
@ConsumerType
public interface MatrixGenerator extends Plugin {
  /**
   * The shortest matrix with {@code lines} rows that this generator has.
   *
   * @throws Refusal if it has none
   */
  SelectMatrix generate(int lines, Settings settings);

  /** Whether it promises exactly orthogonal rows. If not, it is never chosen unasked. */
  default boolean orthogonal() {
    return true;
  }
}
