/** The gray method {@code frc}. */
@NullMarked
package org.rowcol.gray.frc;

import org.jspecify.annotations.NullMarked;
