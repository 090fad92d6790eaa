package org.spacetaper.array;

import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Packed;
import org.spacetaper.support.InputException;

/**
 * The embedded patterns of one layout over the half space, in both polarisations: the far field of
 * each port, driven by a unit incident wave with the others terminated, with the phase origin at
 * its own element. Immutable, and equal if their numbers are.
 */
public sealed interface PlanarPatterns permits CurrentPatterns, MixedPatterns, SampledPatterns {
  /** The positions that the patterns were computed for. */
  Layout layout();

  /** One row per port; 0 beyond the horizon. */
  PolarisedField ports(Directions directions);

  /**
   * The beams of these patterns, held fixed, with their elements at the given positions.
   *
   * @param weights one row per beam and one column per port
   */
  PlanarBeams beams(Layout positions, ComplexMatrix weights);

  /** All but the layout, exactly, as numbers to store. */
  double[] packed();

  /**
   * The patterns that gave these {@link #packed} numbers.
   *
   * @throws InputException if they are damaged, or belong to another count of elements
   */
  static PlanarPatterns unpacked(Layout layout, double[] numbers) {
    try {
      Packed in = new Packed(numbers);
      double kind = in.number();
      Packed.require(kind == CurrentPatterns.KIND || kind == SampledPatterns.KIND);
      PlanarPatterns patterns =
          kind == CurrentPatterns.KIND
              ? CurrentPatterns.unpack(layout, in)
              : SampledPatterns.unpack(layout, in);
      Packed.require(!in.hasMore());
      return patterns;
    } catch (IllegalArgumentException damaged) {
      throw new InputException(
          "the stored patterns are damaged, or are not those of "
              + layout.count()
              + " elements. Run the project again.",
          damaged);
    }
  }
}
