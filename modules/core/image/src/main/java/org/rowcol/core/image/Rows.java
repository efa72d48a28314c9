package org.rowcol.core.image;

/** Decoded rows: a whole picture, or a band of one. */
interface Rows {
  Samples samples();

  /** A row in the form of {@link #samples}, good until the next call. */
  int[] row(int y);
}
