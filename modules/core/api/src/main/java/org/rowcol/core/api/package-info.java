/**
 * All that a plugin needs. Quantities are in SI units, named by their suffix: V volts, S seconds.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.rowcol.core.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
