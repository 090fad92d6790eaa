package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.spacetaper.array.BeamCut;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Evaluation;

/**
 * Keeps each beam's half-power width within a multiple of the benchmark's. A beam that the
 * benchmark does not bring to half power on both sides has no limit.
 */
record WidthLimits(Evaluation benchmark, double broadening) implements Requirement {
  /** A wider beam buys about six times its share in level, so its excess weighs more than most. */
  static final double WEIGHT = 4;

  /** Differences over this share of a grid step give the slope of a flank. */
  private static final double SPAN = 0.01;

  static WidthLimits of(Evaluation benchmark) {
    return new WidthLimits(benchmark, benchmark.beams().maxBroadening());
  }

  /** The same limits, tighter by a share. */
  WidthLimits narrowed(double share) {
    return new WidthLimits(benchmark, broadening / (1 + share));
  }

  WidthLimits forBeams(Beams others) {
    return of(Evaluation.of(benchmark.layout(), benchmark.patterns(), others));
  }

  @Override
  public List<Limit> limits(Candidate candidate) {
    List<Limit> limits = new ArrayList<>();
    for (int beam = 0; beam < benchmark.beams().count(); beam++) {
      List<OptionalDouble> widths = benchmark.figures().get(beam).widthsDeg();
      for (int axis = 0; axis < widths.size(); axis++) {
        if (widths.get(axis).isPresent()) {
          double mostDeg = broadening * widths.get(axis).getAsDouble();
          limits.add(
              candidate.layout().isPlanar()
                  ? new PlaneLimits.Width(beam, 1 - axis, axis, mostDeg)
                  : new Width(beam, mostDeg));
        }
      }
    }
    return limits;
  }

  /**
   * The excess of a width over its limit, with so much of its flanks above half power at the
   * horizon.
   */
  static double excess(double ratio, double unfinished) {
    double wider = WEIGHT * (ratio - 1);
    return unfinished > 0 ? Math.max(0, wider) + WEIGHT * unfinished : wider;
  }

  /**
   * A flank that is above half power at the horizon counts as ending there, and what it is above
   * adds to the excess.
   */
  private record Width(int beam, double mostDeg) implements Limit {
    @Override
    public double excess(Candidate candidate) {
      BeamCut cut = ((LineFields) candidate.design()).cut(beam);
      double width = 0;
      double unfinished = 0;
      for (int side = -1; side <= 1; side += 2) {
        OptionalDouble place = cut.halfPower(side);
        width += side * place.orElse(horizon(cut, side)) * cut.grid().stepDeg();
        unfinished +=
            place.isPresent()
                ? 0
                : cut.magnitudeAt(horizon(cut, side)) / cut.peak().magnitude() - BeamCut.HALF_POWER;
      }
      return WidthLimits.excess(width / mostDeg, unfinished);
    }

    @Override
    public Gradient gradient(Linearisation at) {
      LineJacobian slopes = (LineJacobian) at.design();
      BeamCut cut = slopes.beams().cut(beam);
      Gradient growth = slopes.peakGrowth(beam);
      Gradient gradient = slopes.zero();
      for (int side = -1; side <= 1; side += 2) {
        OptionalDouble place = cut.halfPower(side);
        double index = place.orElse(horizon(cut, side));
        Gradient lift = slopes.magnitude(beam, index).plus(-cut.magnitudeAt(index), growth);
        double fall = (cut.magnitudeAt(index - side * SPAN) - cut.magnitudeAt(index)) / SPAN;
        gradient.plus(
            WEIGHT
                * (place.isPresent() && fall > 0
                    ? cut.grid().stepDeg() / (fall * mostDeg)
                    : 1 / cut.peak().magnitude()),
            lift);
      }
      return gradient;
    }

    private static double horizon(BeamCut cut, int side) {
      return side < 0 ? 0 : cut.grid().size() - 1;
    }
  }
}
