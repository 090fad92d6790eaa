package org.spacetaper.synthesis;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spacetaper.array.BeamFigures;
import org.spacetaper.array.Beams;

/**
 * How one candidate's beams stand against the limits of a phase trim: the gain that each loses
 * against the untrimmed beam, and how far its peak lies from its scan angle.
 *
 * <p>An excess is positive where a limit is broken. The search aims a small margin inside the
 * limits, so that the layouts on its way keep them in spite of the curvature that it cannot see.
 */
final class TrimLimits {
  /** The limits of one beam. */
  enum Limit {
    /** In nepers. */
    GAIN,
    /** In half widths. */
    PEAK_TOO_LOW,
    /** In half widths. */
    PEAK_TOO_HIGH
  }

  /** How far a peak may lie from its scan angle, in half widths. */
  static final double POINTING = 0.1;

  private static final double MARGIN = 5e-4;

  private final Beams beams;
  private final double maxLoss;
  private final BeamFields trimmed;
  private final BeamFields untrimmed;

  TrimLimits(Beams beams, double maxGainLossDb, BeamFields trimmed, BeamFields untrimmed) {
    this.beams = beams;
    this.maxLoss = Merit.nepers(maxGainLossDb);
    this.trimmed = trimmed;
    this.untrimmed = untrimmed;
  }

  boolean hold() {
    return IntStream.range(0, beams.count())
        .allMatch(
            beam -> Arrays.stream(Limit.values()).allMatch(limit -> excess(beam, limit) <= 0));
  }

  /** The excess over the limit that the search aims at. */
  double aimedExcess(int beam, Limit limit) {
    return excess(beam, limit) + (limit == Limit.GAIN ? Math.min(MARGIN, maxLoss / 2) : MARGIN);
  }

  /** A beam's largest aimed excess, or zero. */
  double violation(int beam) {
    return Math.max(
        0,
        Arrays.stream(Limit.values())
            .mapToDouble(limit -> aimedExcess(beam, limit))
            .max()
            .orElseThrow());
  }

  double totalViolation() {
    return IntStream.range(0, beams.count()).mapToDouble(this::violation).sum();
  }

  /** The derivatives of an excess. */
  Gradient gradient(int beam, Limit limit, Slopes slopes) {
    return switch (limit) {
      case GAIN -> lossGradient(beam);
      case PEAK_TOO_LOW -> peakGradient(beam, slopes, -1 / beams.halfWidthDeg());
      case PEAK_TOO_HIGH -> peakGradient(beam, slopes, 1 / beams.halfWidthDeg());
    };
  }

  private double excess(int beam, Limit limit) {
    return switch (limit) {
      case GAIN -> Math.log(untrimmed.peak(beam) / trimmed.peak(beam)) - maxLoss;
      case PEAK_TOO_LOW -> (furthestDeg(beam, -1) - peakDeg(beam)) / beams.halfWidthDeg();
      case PEAK_TOO_HIGH -> (peakDeg(beam) - furthestDeg(beam, 1)) / beams.halfWidthDeg();
    };
  }

  /** The furthest that a peak may lie, so that the highest grid angle is within the limit too. */
  private double furthestDeg(int beam, int side) {
    double step = trimmed.grid().stepDeg();
    double play = POINTING * beams.halfWidthDeg();
    double edge = side * beams.scanDeg().get(beam) + play;
    double lastAngle = Math.floor((edge + 90) / step + 1e-9) * step - 90;
    return side * (lastAngle < edge - 2 * play ? edge : Math.min(edge, lastAngle + step / 2));
  }

  /** Coupling changes the trimmed and the untrimmed peak almost alike, so it is left out here. */
  private Gradient lossGradient(int beam) {
    Gradient loss =
        new Gradient(trimmed.ports())
            .plus(1 / untrimmed.peak(beam), frozenPeakGradient(untrimmed, beam));
    Arrays.fill(loss.byTurn(), 0);
    return loss.plus(-1 / trimmed.peak(beam), frozenPeakGradient(trimmed, beam));
  }

  private static Gradient frozenPeakGradient(BeamFields fields, int beam) {
    int angle = fields.peakAngle(beam);
    return fields.ofMagnitude(beam, angle, fields.gradient(beam, angle));
  }

  /** How far the field falls from the peak to its two neighbours. */
  private record Summit(double before, double after) {}

  private Optional<Summit> summit(int beam) {
    int angle = trimmed.peakAngle(beam);
    if (angle == 0 || angle == trimmed.grid().size() - 1) {
      return Optional.empty();
    }
    double before = trimmed.peak(beam) - trimmed.magnitude(beam, angle - 1);
    double after = trimmed.peak(beam) - trimmed.magnitude(beam, angle + 1);
    return before >= 0 && after >= 0 && before + after > 0
        ? Optional.of(new Summit(before, after))
        : Optional.empty();
  }

  /** The peak direction as {@link BeamFigures#peakDeg} gives it. */
  private double peakDeg(int beam) {
    double offset = summit(beam).map(s -> s.before() / (s.before() + s.after()) - 0.5).orElse(0.0);
    return trimmed.grid().angleDeg(trimmed.peakAngle(beam)) + offset * trimmed.grid().stepDeg();
  }

  private Gradient peakGradient(int beam, Slopes slopes, double perDegree) {
    Gradient gradient = new Gradient(trimmed.ports());
    int angle = trimmed.peakAngle(beam);
    return summit(beam)
        .map(
            s -> {
              double fall = s.before() + s.after();
              double factor = perDegree * trimmed.grid().stepDeg() / (fall * fall);
              return gradient
                  .plus(-factor * s.after(), slopes.magnitude(beam, angle - 1))
                  .plus(factor * (s.after() - s.before()), slopes.magnitude(beam, angle))
                  .plus(factor * s.before(), slopes.magnitude(beam, angle + 1));
            })
        .orElse(gradient);
  }
}
