package org.rowcol.core.image;

import java.util.OptionalDouble;
import org.rowcol.core.api.PixelMap;

/**
 * What an input asks of each row and column electrode.
 *
 * @param value from 0 to 1: linear light, or if {@code isDrive} the drive
 * @param durationS how long it lasts in a sequence, if the file says
 */
public record Picture(PixelMap value, boolean isDrive, OptionalDouble durationS) {}
