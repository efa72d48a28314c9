/** The scheme {@code apt}. */
@NullMarked
package org.rowcol.scheme.apt;

import org.jspecify.annotations.NullMarked;
