/** The gray method {@code none}. */
@NullMarked
package org.rowcol.gray.none;

import org.jspecify.annotations.NullMarked;
