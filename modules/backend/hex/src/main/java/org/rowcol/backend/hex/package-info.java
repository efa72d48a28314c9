/** The back end {@code hex}. */
@NullMarked
package org.rowcol.backend.hex;

import org.jspecify.annotations.NullMarked;
