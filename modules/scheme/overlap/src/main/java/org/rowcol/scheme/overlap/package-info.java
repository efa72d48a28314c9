/** The scheme {@code overlap}. */
@NullMarked
package org.rowcol.scheme.overlap;

import org.jspecify.annotations.NullMarked;
