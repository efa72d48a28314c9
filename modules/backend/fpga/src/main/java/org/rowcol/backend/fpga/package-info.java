/** The iCEBreaker as a back end. Its Verilog is among this package's resources. */
@NullMarked
package org.rowcol.backend.fpga;

import org.jspecify.annotations.NullMarked;
