/** Turns pictures, patterns, graphs, clocks and digits into a gray level for each pixel. */
@Export
@Version("1.0.0")
@NullMarked
package org.rowcol.core.image;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
