/** A simulated run's findings and report, and the kit that any report's page is made from. */
@Export
@Version("1.0.0")
@NullMarked
package org.rowcol.core.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
