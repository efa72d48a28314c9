/** The commands {@code compare} and {@code design}. */
@Export
@Version("1.0.0")
@NullMarked
package org.rowcol.core.design;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
