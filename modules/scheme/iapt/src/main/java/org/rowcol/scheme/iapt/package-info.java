/** The scheme {@code iapt}. */
@NullMarked
package org.rowcol.scheme.iapt;

import org.jspecify.annotations.NullMarked;
