/** The gray method {@code am-split}. */
@NullMarked
package org.rowcol.gray.amsplit;

import org.jspecify.annotations.NullMarked;
