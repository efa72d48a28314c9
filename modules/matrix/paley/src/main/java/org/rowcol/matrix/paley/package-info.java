/** The matrix generator {@code paley}. */
@NullMarked
package org.rowcol.matrix.paley;

import org.jspecify.annotations.NullMarked;
