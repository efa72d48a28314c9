/** Starts Felix with an installation's bundles and hands it the command line. */
@NullMarked
package org.rowcol.core.launcher;

import org.jspecify.annotations.NullMarked;
