/** The back end {@code vcd}. */
@NullMarked
package org.rowcol.backend.vcd;

import org.jspecify.annotations.NullMarked;
