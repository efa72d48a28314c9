/** The matrix generator {@code exhaustive}. */
@NullMarked
package org.rowcol.matrix.exhaustive;

import org.jspecify.annotations.NullMarked;
