/** The serial line, UARTBone over it, and the boards' registers over that. */
@NullMarked
package org.rowcol.core.device.link;

import org.jspecify.annotations.NullMarked;
