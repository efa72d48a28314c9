package org.rowcol.core.api;

import org.osgi.annotation.versioning.ConsumerType;

/** A number for each row and column electrode. */
@ConsumerType
@FunctionalInterface
public interface PixelMap {
  /** Rows count from 0 at the top, and columns from 0 at the left. */
  double at(int row, int column);
}
