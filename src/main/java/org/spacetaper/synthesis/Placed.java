package org.spacetaper.synthesis;

import org.spacetaper.array.Layout;

/**
 * An allowed layout that a smooth stage has reached. With identical elements its figures are read
 * on samples, and only an evaluation's are exact.
 *
 * @param tooWideDb how far the flanks of the worst beam are above half power at its widest allowed
 *     width; 0 if none is
 */
record Placed(Layout layout, double levelDb, double tooWideDb) {
  /** A wider beam buys about 8 dB of level for each dB on its flanks, so this never repays it. */
  private static final double WIDTH_WEIGHT = 30;

  boolean isBetterThan(Placed other) {
    return levelDb + WIDTH_WEIGHT * tooWideDb < other.levelDb + WIDTH_WEIGHT * other.tooWideDb;
  }
}
