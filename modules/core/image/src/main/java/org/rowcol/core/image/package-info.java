/** Turns pictures, patterns, graphs, clocks and digits into a gray level for each pixel. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.rowcol.core.image;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
