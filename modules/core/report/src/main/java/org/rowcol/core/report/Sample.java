package org.rowcol.core.report;

import org.rowcol.core.physics.Pixel;

/**
 * A pixel whose traces the reader can see.
 *
 * @param group the heading that it stands under in the picker
 */
record Sample(String group, String label, Pixel pixel) {}
