/** The commands {@code compare} and {@code design}. */
@NullMarked
package org.rowcol.core.design;

import org.jspecify.annotations.NullMarked;
