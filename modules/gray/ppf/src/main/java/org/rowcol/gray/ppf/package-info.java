/** The gray method {@code ppf}. */
@NullMarked
package org.rowcol.gray.ppf;

import org.jspecify.annotations.NullMarked;
