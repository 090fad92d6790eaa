package org.spacetaper.array;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The extremes over all beams of an array, and over the frequencies of its band. A figure is absent
 * unless every beam has it at each, since the missing one may be the extreme.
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
    return of(overBand(evaluation).stream().flatMap(each -> each.figures().stream()).toList());
  }

  /** The extremes of one beam over the band. */
  public static OverallFigures of(Evaluation evaluation, int beam) {
    return of(overBand(evaluation, beam));
  }

  private static OverallFigures of(List<BeamFigures> beams) {
    return new OverallFigures(
        ofEvery(beams, BeamFigures::halfPowerWidthDeg).max(),
        ofEvery(beams, BeamFigures::realisedGainDbi).min(),
        ofEvery(beams, BeamFigures::worstActiveReflectionDb).max(),
        beams.stream().mapToDouble(BeamFigures::scanLossDb).max().orElseThrow());
  }

  /** One beam's figures at each frequency, from the lowest. */
  public static List<BeamFigures> overBand(Evaluation evaluation, int beam) {
    return overBand(evaluation).stream().map(each -> each.figures().get(beam)).toList();
  }

  private static List<Evaluation> overBand(Evaluation evaluation) {
    return evaluation
        .assessment()
        .map(all -> all.points().stream().map(Assessment.Point::evaluation).toList())
        .orElseGet(() -> List.of(evaluation));
  }

  /** Whether both were evaluated at the same frequencies, or neither over a band. */
  public static boolean shareBand(Evaluation one, Evaluation other) {
    return ratios(one).equals(ratios(other));
  }

  private static List<Double> ratios(Evaluation evaluation) {
    return evaluation.band(1).stream().map(each -> each.point().ratio()).toList();
  }

  /**
   * The largest ratio of a beam's half-power width to that of the same beam of another array, at
   * the design frequency and any band that they share. Absent where their scan angles differ, or a
   * beam of either has no such width.
   */
  public static OptionalDouble broadening(Evaluation evaluation, Evaluation other) {
    boolean shared = shareBand(evaluation, other);
    double[] own = widths(shared ? overBand(evaluation) : List.of(evaluation));
    double[] others = widths(shared ? overBand(other) : List.of(other));
    return own.length == others.length
            && evaluation.beams().directions().equals(other.beams().directions())
        ? IntStream.range(0, own.length).mapToDouble(beam -> own[beam] / others[beam]).max()
        : OptionalDouble.empty();
  }

  private static double[] widths(List<Evaluation> band) {
    return ofEvery(
            band.stream()
                .flatMap(each -> each.figures().stream())
                .flatMap(beam -> beam.widthsDeg().stream())
                .toList(),
            width -> width)
        .toArray();
  }

  private static <T> DoubleStream ofEvery(List<T> beams, Function<T, OptionalDouble> figure) {
    List<OptionalDouble> values = beams.stream().map(figure).toList();
    return values.stream().allMatch(OptionalDouble::isPresent)
        ? values.stream().mapToDouble(OptionalDouble::getAsDouble)
        : DoubleStream.empty();
  }
}
