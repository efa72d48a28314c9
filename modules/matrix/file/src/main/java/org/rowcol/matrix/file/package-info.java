/** The matrix generator {@code file}. */
@NullMarked
package org.rowcol.matrix.file;

import org.jspecify.annotations.NullMarked;
