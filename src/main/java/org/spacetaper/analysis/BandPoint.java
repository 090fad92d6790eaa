package org.spacetaper.analysis;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.spacetaper.array.Basis;
import org.spacetaper.array.BeamFigures;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.OverallFigures;
import org.spacetaper.array.SideLobeLevel;

/**
 * The figures of a fixed physical layout at one frequency.
 *
 * @param sllDb the mask level by the beams' reference
 * @param pointingErrorDeg the furthest that a beam's peak lies from its design angle
 * @param lowestGainDbi the realised gain of the weakest beam, where the scale is known
 * @param worstReflectionDb the highest active reflection of any port and beam, where S is known
 * @param limitedByMainLobe whether the flank of a main lobe sets the mask level
 */
public record BandPoint(
    double frequencyHz,
    double peakSideLobeDb,
    double sllDb,
    SideLobeLevel sll,
    double pointingErrorDeg,
    OptionalDouble lowestGainDbi,
    OptionalDouble worstReflectionDb,
    boolean limitedByMainLobe,
    Basis basis,
    String solver) {

  static BandPoint of(double frequencyHz, Evaluation evaluation, Beams design) {
    List<BeamFigures> beams = evaluation.figures();
    OverallFigures overall = OverallFigures.of(evaluation);
    return new BandPoint(
        frequencyHz,
        evaluation.peakSideLobeDb(),
        evaluation.sllDb(),
        evaluation.sll(),
        IntStream.range(0, beams.size())
            .mapToDouble(beam -> pointingErrorDeg(beams.get(beam), design, beam))
            .max()
            .orElseThrow(),
        overall.lowestGainDbi(),
        overall.worstReflectionDb(),
        evaluation.isLimitedByMainLobe(),
        evaluation.basis(),
        evaluation.patterns().solver());
  }

  private static double pointingErrorDeg(BeamFigures figures, Beams design, int beam) {
    return figures
        .plane()
        .map(plane -> plane.peak().degreesTo(design.direction(beam)))
        .orElseGet(() -> Math.abs(figures.peakDeg() - design.scanDeg().get(beam)));
  }
}
