/** The matrix generator {@code walsh}. */
@NullMarked
package org.rowcol.matrix.walsh;

import org.jspecify.annotations.NullMarked;
