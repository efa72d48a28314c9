package org.rowcol.core.api;

import org.osgi.annotation.versioning.ConsumerType;

/** A number for each row and column electrode. */
@ConsumerType
@FunctionalInterface
public interface PixelMap {
  double at(int row, int column);
}
