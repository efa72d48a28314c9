/** What the tests of several modules share. */
@NullMarked
package org.rowcol.test.support;

import org.jspecify.annotations.NullMarked;
