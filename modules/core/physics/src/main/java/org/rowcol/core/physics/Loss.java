package org.rowcol.core.physics;

import org.rowcol.core.api.PixelMap;

/**
 * What the electrodes do to each pixel's {@linkplain Glass#state state}: s becomes gain·s + offset.
 * They are thousands of times as fast as the crystal, so they are taken to weaken all of a pixel's
 * slots alike. That gives it exactly the mean state of its real RMS voltage.
 */
public record Loss(PixelMap gain, PixelMap offset) {
  /** That of ideal electrodes. */
  public static final Loss NONE = new Loss((row, column) -> 1, (row, column) -> 0);

  public static Loss of(Glass glass, PixelMap idealRmsV, PixelMap rmsV) {
    PixelMap gain =
        (row, column) -> {
          double idealV = idealRmsV.at(row, column);
          double realV = rmsV.at(row, column);
          return realV < idealV ? realV * realV / (idealV * idealV) : 1;
        };
    return new Loss(
        gain,
        (row, column) ->
            glass.state(rmsV.at(row, column))
                - gain.at(row, column) * glass.state(idealRmsV.at(row, column)));
  }

  /** A loss for the pixels of a tile, by its own rows and columns. */
  static final class OnTile {
    final double[][] gains;
    final double[][] offsets;
    private final Tile tile;

    OnTile(Loss loss, Tile tile) {
      this.tile = tile;
      gains = new double[tile.rows.length][tile.columns.length];
      offsets = new double[tile.rows.length][tile.columns.length];
      approach(loss, 1);
    }

    /** Goes a share of the way to another loss. */
    void approach(Loss loss, double share) {
      for (int row = 0; row < gains.length; row++) {
        for (int column = 0; column < gains[row].length; column++) {
          double gain = loss.gain.at(tile.rows[row], tile.columns[column]);
          double offset = loss.offset.at(tile.rows[row], tile.columns[column]);
          gains[row][column] += share * (gain - gains[row][column]);
          offsets[row][column] += share * (offset - offsets[row][column]);
        }
      }
    }
  }
}
