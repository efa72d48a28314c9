/** Builds the distribution of one product. */
@NullMarked
package org.rowcol.core.assemble;

import org.jspecify.annotations.NullMarked;
