/** The back end {@code spice}. */
@NullMarked
package org.rowcol.backend.spice;

import org.jspecify.annotations.NullMarked;
