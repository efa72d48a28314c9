/** The scheme {@code reduced-mla}. */
@NullMarked
package org.rowcol.scheme.reducedmla;

import org.jspecify.annotations.NullMarked;
