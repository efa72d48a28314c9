/** Sets what the physics predicts for a run against the picture that was wanted, and draws it. */
@Export
@Version("1.0.0")
@NullMarked
package org.rowcol.core.simulation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
