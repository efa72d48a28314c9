/** The gray method {@code am-virtual}. */
@NullMarked
package org.rowcol.gray.amvirtual;

import org.jspecify.annotations.NullMarked;
