/** The back end {@code csv}. */
@NullMarked
package org.rowcol.backend.csv;

import org.jspecify.annotations.NullMarked;
