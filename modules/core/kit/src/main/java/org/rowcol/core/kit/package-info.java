/** Starts and checks plugin projects. */
@NullMarked
package org.rowcol.core.kit;

import org.jspecify.annotations.NullMarked;
