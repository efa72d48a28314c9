/** The scheme {@code majority}. */
@NullMarked
package org.rowcol.scheme.majority;

import org.jspecify.annotations.NullMarked;
