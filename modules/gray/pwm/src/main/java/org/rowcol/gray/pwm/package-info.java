/** The gray method {@code pwm}. */
@NullMarked
package org.rowcol.gray.pwm;

import org.jspecify.annotations.NullMarked;
