/** The Felix shell, from a terminal or a pipe. */
@NullMarked
package org.rowcol.core.shell;

import org.jspecify.annotations.NullMarked;
