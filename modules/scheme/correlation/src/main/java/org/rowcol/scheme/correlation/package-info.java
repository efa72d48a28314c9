/** The scheme {@code correlation}. */
@NullMarked
package org.rowcol.scheme.correlation;

import org.jspecify.annotations.NullMarked;
