/** The back end that shows a run on simulated glass. */
@NullMarked
package org.rowcol.backend.simulator;

import org.jspecify.annotations.NullMarked;
