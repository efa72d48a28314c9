/** The matrix generator {@code m-sequence}. */
@NullMarked
package org.rowcol.matrix.msequence;

import org.jspecify.annotations.NullMarked;
