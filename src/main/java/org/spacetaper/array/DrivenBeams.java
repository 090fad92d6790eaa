package org.spacetaper.array;

import java.util.List;
import java.util.stream.IntStream;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.Numbers;

/**
 * The beams of an array that is driven by any weights, such as those of a feed with errors.
 *
 * @param fields one row per beam, on the patterns' grid
 */
public record DrivenBeams(ComplexMatrix fields, double peakSideLobeDb, SideLobeLevel sll) {
  /** Measures them as the nominal array's were: at its scan angles and by its kind of mask. */
  public static DrivenBeams of(
      Evaluation nominal, Layout layout, PatternSet patterns, ComplexMatrix weights) {
    Beams beams = nominal.beams();
    ComplexMatrix fields = BeamFormer.fields(weights, BeamFormer.placed(layout, patterns));
    List<BeamCut> cuts = Evaluation.cuts(layout, patterns, beams, weights, fields);
    List<MaskLevel> levels =
        IntStream.range(0, beams.count())
            .mapToObj(beam -> nominal.maskLevel(cuts.get(beam), fields, beam))
            .toList();
    double highest =
        cuts.stream()
            .mapToDouble(
                cut ->
                    cut.highestSideLobe().map(BeamCut.Spot::magnitude).orElse(0.0)
                        / cut.peak().magnitude())
            .max()
            .orElseThrow();
    return new DrivenBeams(fields, Numbers.decibels(highest), MaskLevel.worst(levels));
  }
}
