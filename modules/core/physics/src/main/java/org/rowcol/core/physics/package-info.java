/**
 * The panel as kernels: its static curve, its liquid crystal in time and its electrodes. They see a
 * waveform and the glass, never a picture or a scheme.
 */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.rowcol.core.physics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
