package org.spacetaper.analysis;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.spacetaper.array.Basis;
import org.spacetaper.array.BeamFigures;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.SideLobeLevel;

/**
 * The figures of a fixed physical layout at one frequency.
 *
 * @param sllDb by the beams' reference
 * @param pointingErrorDeg the furthest that a beam's peak lies from its design angle
 * @param lowestGainDbi the realised gain of the weakest beam, where the scale is known
 * @param worstReflectionDb the highest active reflection of any port and beam, where S is known
 * @param limitedByMainLobe whether the flank of a main lobe sets the level
 */
public record BandPoint(
    double frequencyHz,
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
    return new BandPoint(
        frequencyHz,
        evaluation.sllDb(),
        evaluation.sll(),
        IntStream.range(0, beams.size())
            .mapToDouble(beam -> Math.abs(beams.get(beam).peakDeg() - design.scanDeg().get(beam)))
            .max()
            .orElseThrow(),
        beams.stream().flatMapToDouble(beam -> beam.realisedGainDbi().stream()).min(),
        beams.stream().flatMapToDouble(beam -> beam.worstActiveReflectionDb().stream()).max(),
        evaluation.isLimitedByMainLobe(),
        evaluation.basis(),
        evaluation.patterns().solver());
  }
}
