/** The back end {@code c}. */
@NullMarked
package org.rowcol.backend.c;

import org.jspecify.annotations.NullMarked;
