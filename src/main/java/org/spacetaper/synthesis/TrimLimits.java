package org.spacetaper.synthesis;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spacetaper.array.BeamCut;

/**
 * The limits of a phase trim: the gain that each beam loses against the untrimmed one, and how far
 * its peak lies from its scan angle.
 */
record TrimLimits(double maxGainLossDb) implements Requirement {
  /** How far a peak may lie from its scan angle, in half widths. */
  static final double POINTING = 0.1;

  @Override
  public List<Limit> limits(Candidate candidate) {
    double maxLoss = PenaltyFunction.nepers(maxGainLossDb);
    return IntStream.range(0, candidate.beamCount())
        .boxed()
        .flatMap(
            beam ->
                Stream.concat(
                    Stream.of(new GainLoss(beam, maxLoss)),
                    pointing(beam, candidate.layout().isPlanar())))
        .toList();
  }

  private static Stream<Limit> pointing(int beam, boolean planar) {
    return Stream.of(-1, 1)
        .flatMap(
            side ->
                planar
                    ? Stream.of(
                        new PlaneLimits.Pointing(beam, side, 0),
                        new PlaneLimits.Pointing(beam, 0, side))
                    : Stream.of(new Pointing(beam, side)));
  }

  private record GainLoss(int beam, double maxLoss) implements Limit {
    @Override
    public double excess(Candidate candidate) {
      return Math.log(candidate.untrimmed().peak(beam) / candidate.design().peak(beam)) - maxLoss;
    }

    /** Coupling changes the trimmed and the untrimmed peak almost alike, so it is left out here. */
    @Override
    public Gradient gradient(Linearisation at) {
      return growth(at, at.candidate().untrimmed())
          .withoutPhases()
          .plus(-1, growth(at, at.candidate().design()));
    }

    private Gradient growth(Linearisation at, BeamFields fields) {
      return at.design()
          .zero()
          .plus(1 / fields.peak(beam), at.design().frozenPeakSlopes(fields, beam));
    }

    @Override
    public double phaseCurvature(int ports) {
      return 1.0 / ports;
    }

    @Override
    public double margin() {
      return Math.min(MARGIN, maxLoss / 2);
    }
  }

  /** The peak lies no further to one side than allowed; the excess is in half widths. */
  private record Pointing(int beam, int side) implements Limit {
    /** Differences over this share of a grid step give the shape of the peak. */
    private static final double SPAN = 0.02;

    @Override
    public double excess(Candidate candidate) {
      BeamCut cut = ((LineFields) candidate.design()).cut(beam);
      return (side * cut.grid().angleAt(cut.peak().index()) - furthestDeg(candidate))
          / halfWidthDeg(candidate);
    }

    /** Toward this side. The highest angle of the beams' grid is to be within the limit too. */
    private double furthestDeg(Candidate candidate) {
      double step = candidate.beams().grid().stepDeg();
      double play = POINTING * halfWidthDeg(candidate);
      double edge = side * candidate.beams().scanDeg().get(beam) + play;
      double lastAngle = Math.floor((edge + 90) / step + 1e-9) * step - 90;
      return lastAngle < edge - 2 * play ? edge : Math.min(edge, lastAngle + step / 2);
    }

    private double halfWidthDeg(Candidate candidate) {
      return candidate.beams().reachDeg(beam, candidate.layout().count());
    }

    @Override
    public Gradient gradient(Linearisation at) {
      LineJacobian slopes = (LineJacobian) at.design();
      BeamCut cut = slopes.beams().cut(beam);
      double peak = cut.peak().index();
      if (peak < SPAN || peak > cut.grid().size() - 1 - SPAN) {
        return at.design().zero();
      }
      double fall =
          2 * cut.peak().magnitude() - cut.magnitudeAt(peak - SPAN) - cut.magnitudeAt(peak + SPAN);
      double factor =
          fall > 0
              ? side * cut.grid().stepDeg() * SPAN / (2 * fall * halfWidthDeg(at.candidate()))
              : 0;
      return at.design()
          .zero()
          .plus(factor, slopes.magnitude(beam, peak + SPAN))
          .plus(-factor, slopes.magnitude(beam, peak - SPAN));
    }
  }
}
