package org.spacetaper.array;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The extremes over all beams of an array. A figure is absent unless every beam has it, since the
 * missing one may be the extreme.
 *
 * @param widestBeamDeg absent where a beam does not fall to half power before the horizon
 * @param worstReflectionDb the highest active reflection of any port
 * @param scanLossDb how far the weakest beam's peak lies below the strongest one's
 */
public record OverallFigures(
    OptionalDouble widestBeamDeg,
    OptionalDouble lowestGainDbi,
    OptionalDouble worstReflectionDb,
    double scanLossDb) {
  public static OverallFigures of(Evaluation evaluation) {
    return new OverallFigures(
        ofEveryBeam(evaluation, BeamFigures::halfPowerWidthDeg).max(),
        ofEveryBeam(evaluation, BeamFigures::realisedGainDbi).min(),
        ofEveryBeam(evaluation, BeamFigures::worstActiveReflectionDb).max(),
        evaluation.figures().stream().mapToDouble(BeamFigures::scanLossDb).max().orElseThrow());
  }

  /**
   * The largest ratio of a beam's half-power width to that of the same beam of another array.
   * Absent where their scan angles differ, or a beam of either has no such width.
   */
  public static OptionalDouble broadening(Evaluation evaluation, Evaluation other) {
    double[] own = ofEveryBeam(evaluation, BeamFigures::halfPowerWidthDeg).toArray();
    double[] others = ofEveryBeam(other, BeamFigures::halfPowerWidthDeg).toArray();
    return own.length == others.length
            && evaluation.beams().scanDeg().equals(other.beams().scanDeg())
        ? IntStream.range(0, own.length).mapToDouble(beam -> own[beam] / others[beam]).max()
        : OptionalDouble.empty();
  }

  private static DoubleStream ofEveryBeam(
      Evaluation evaluation, Function<BeamFigures, OptionalDouble> figure) {
    List<OptionalDouble> values = evaluation.figures().stream().map(figure).toList();
    return values.stream().allMatch(OptionalDouble::isPresent)
        ? values.stream().mapToDouble(OptionalDouble::getAsDouble)
        : DoubleStream.empty();
  }
}
