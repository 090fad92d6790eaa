package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.spacetaper.array.BeamCut;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Evaluation;

/**
 * Keeps each beam's half-power width within a multiple of the benchmark's. A beam that the
 * benchmark does not bring to half power on both sides has no limit.
 */
record WidthLimits(Evaluation benchmark, List<Width> all) implements Requirement {
  /** A wider beam buys about six times its share in level, so its excess weighs more than most. */
  private static final double WEIGHT = 4;

  /** Differences over this share of a grid step give the slope of a flank. */
  private static final double SPAN = 0.01;

  static WidthLimits of(Evaluation benchmark) {
    List<Width> limits = new ArrayList<>();
    for (int beam = 0; beam < benchmark.beams().count(); beam++) {
      OptionalDouble width = benchmark.figures().get(beam).halfPowerWidthDeg();
      if (width.isPresent()) {
        limits.add(new Width(beam, benchmark.beams().maxBroadening() * width.getAsDouble()));
      }
    }
    return new WidthLimits(benchmark, limits);
  }

  /** The same limits, tighter by a share. */
  WidthLimits narrowed(double share) {
    return share == 0
        ? this
        : new WidthLimits(
            benchmark,
            all.stream()
                .map(width -> new Width(width.beam(), width.mostDeg() / (1 + share)))
                .toList());
  }

  WidthLimits forBeams(Beams others) {
    return of(Evaluation.of(benchmark.layout(), benchmark.patterns(), others));
  }

  @Override
  public List<Limit> limits(Candidate candidate) {
    return Collections.unmodifiableList(all);
  }

  /**
   * A flank that is above half power at the horizon counts as ending there, and what it is above
   * adds to the excess.
   */
  record Width(int beam, double mostDeg) implements Limit {
    @Override
    public double excess(Candidate candidate) {
      BeamCut cut = candidate.design().cut(beam);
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
      double wider = WEIGHT * (width / mostDeg - 1);
      return unfinished > 0 ? Math.max(0, wider) + WEIGHT * unfinished : wider;
    }

    @Override
    public Gradient gradient(Linearisation at) {
      FieldJacobian slopes = at.design();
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
