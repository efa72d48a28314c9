/** The gray method {@code successive}. */
@NullMarked
package org.rowcol.gray.successive;

import org.jspecify.annotations.NullMarked;
