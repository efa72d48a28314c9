/** The scheme {@code mla}. */
@NullMarked
package org.rowcol.scheme.mla;

import org.jspecify.annotations.NullMarked;
