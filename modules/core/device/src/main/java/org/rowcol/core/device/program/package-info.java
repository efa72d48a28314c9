/** Compiles a waveform into the program that a board loops. docs/protocol.md has the format. */
@NullMarked
package org.rowcol.core.device.program;

import org.jspecify.annotations.NullMarked;
