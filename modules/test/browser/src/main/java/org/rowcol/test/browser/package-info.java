/** Opens a page in headless Chromium, for tests. */
@NullMarked
package org.rowcol.test.browser;

import org.jspecify.annotations.NullMarked;
