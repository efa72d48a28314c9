/** The Arduino Mega 2560 as a back end. Its firmware is among this package's resources. */
@NullMarked
package org.rowcol.backend.usb;

import org.jspecify.annotations.NullMarked;
