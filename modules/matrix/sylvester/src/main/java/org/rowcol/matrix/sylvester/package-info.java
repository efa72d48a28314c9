/** The matrix generator {@code sylvester}. */
@NullMarked
package org.rowcol.matrix.sylvester;

import org.jspecify.annotations.NullMarked;
