/** Reads text as people save it, and writes text that reads back the same everywhere. */
@Export(attribute = "x-internal:=true")
@Version("0.1.0")
@NullMarked
package org.rowcol.core.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
