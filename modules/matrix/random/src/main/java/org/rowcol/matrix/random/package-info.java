/** The matrix generator {@code random}. */
@NullMarked
package org.rowcol.matrix.random;

import org.jspecify.annotations.NullMarked;
