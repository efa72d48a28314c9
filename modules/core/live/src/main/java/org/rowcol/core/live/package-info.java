/** Running pipelines and hot deployment. Not part of the plugin API. */
@Export
@Version("1.0.0")
@NullMarked
package org.rowcol.core.live;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
