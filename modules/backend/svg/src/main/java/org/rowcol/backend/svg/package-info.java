/** The back end {@code svg}. */
@NullMarked
package org.rowcol.backend.svg;

import org.jspecify.annotations.NullMarked;
