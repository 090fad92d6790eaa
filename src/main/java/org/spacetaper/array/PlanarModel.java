package org.spacetaper.array;

import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.InputException;
import org.spacetaper.support.RunControl;

/** Solves elements at any x and y, those of a line included. Safe to share among threads. */
public interface PlanarModel {
  /**
   * Solves one layout. The same layout always gives the same bits. The control also pauses and
   * stops what is later asked of the solution.
   *
   * @throws InputException if two elements touch or overlap
   */
  Solution solve(Layout layout, RunControl control);

  /**
   * A quicker and rougher model of the same elements, for a search to find its way with. Its
   * figures are never to be shown.
   */
  default PlanarModel draft() {
    return this;
  }

  /** A solved layout. It computes each answer when first asked, so a search pays only for beams. */
  interface Solution {
    PlanarPatterns patterns();

    /** The co-polar patterns in the x-z plane, with the S matrix, the scale and the basis. */
    PatternSet cut(AngleGrid grid);

    /**
     * Beams whose slopes include the change of coupling.
     *
     * @param weights one row per beam and one column per port
     */
    PlanarBeams beams(ComplexMatrix weights);
  }
}
