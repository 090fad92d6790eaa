package org.spacetaper.array;

import org.spacetaper.numeric.ComplexMatrix;

/**
 * The beams of an array that is driven by any weights, such as those of a feed with errors.
 *
 * @param fields one row per beam, on the patterns' grid; no columns for a planar array
 */
public record DrivenBeams(ComplexMatrix fields, double peakSideLobeDb, SideLobeLevel sll) {
  /** Measures them as the nominal array's were: at its scan angles and by its kind of mask. */
  public static DrivenBeams of(
      Evaluation nominal, Layout layout, PatternSet patterns, ComplexMatrix weights) {
    FormedBeams formed =
        FormedBeams.of(layout, patterns, nominal.beams(), weights, nominal.isExact());
    return new DrivenBeams(
        formed.fields(),
        formed.lobes().stream().mapToDouble(BeamLobes::peakSideLobeDb).max().orElseThrow(),
        MaskLevel.worst(formed.levels()));
  }
}
