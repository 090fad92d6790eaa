package org.spacetaper.synthesis;

import java.util.List;
import java.util.stream.IntStream;
import org.spacetaper.array.BeamCut;
import org.spacetaper.array.BeamMap;
import org.spacetaper.array.Uv;
import org.spacetaper.array.UvMask;
import org.spacetaper.numeric.Complex;

/** The limits whose figures depend on directions, for a beam of a planar array. */
final class PlaneLimits {
  /** Differences over this share of a lobe's width give the shape of a beam. */
  private static final double SPAN = 0.01;

  private PlaneLimits() {}

  private static PlaneFields design(Candidate candidate) {
    return (PlaneFields) candidate.design();
  }

  /**
   * The peak lies no further from its direction, toward one side along u or v, than a share of the
   * mask.
   */
  record Pointing(int beam, int alongU, int alongV) implements Limit {
    @Override
    public double excess(Candidate candidate) {
      UvMask mask = design(candidate).mask(beam);
      Uv peak = design(candidate).map(beam).peak().at();
      return (alongU * (peak.u() - mask.centre().u()) + alongV * (peak.v() - mask.centre().v()))
              / radius(mask)
          - TrimLimits.POINTING;
    }

    private double radius(UvMask mask) {
      return alongU == 0 ? mask.radiusV() : mask.radiusU();
    }

    @Override
    public Gradient gradient(Linearisation at) {
      PlaneJacobian slopes = (PlaneJacobian) at.design();
      BeamMap map = slopes.beams().map(beam);
      double span = SPAN * (alongU == 0 ? map.lobeV() : map.lobeU());
      Uv ahead = map.peak().at().plus(alongU * span, alongV * span);
      Uv behind = map.peak().at().plus(-alongU * span, -alongV * span);
      double[] field = map.magnitudes(List.of(ahead, map.peak().at(), behind));
      double fall = 2 * field[1] - field[0] - field[2];
      if (!(fall > 0 && ahead.isVisible() && behind.isVisible())) {
        return slopes.zero();
      }
      double factor = span / (2 * fall * radius(slopes.beams().mask(beam)));
      return slopes
          .zero()
          .plus(factor, slopes.field(beam, ahead).re())
          .plus(-factor, slopes.field(beam, behind).re());
    }
  }

  /** The half-power width along u or v; a flank that reaches the horizon counts as for a line. */
  record Width(int beam, int alongU, int alongV, double mostDeg) implements Limit {
    private Uv edge(PlaneFields fields, int side) {
      Uv peak = fields.map(beam).peak().at();
      Uv horizon =
          alongU == 0
              ? new Uv(peak.u(), side * Math.sqrt(1 - peak.u() * peak.u()))
              : new Uv(side * Math.sqrt(1 - peak.v() * peak.v()), peak.v());
      return fields.halfPower(beam, side * alongU, side * alongV).orElse(horizon);
    }

    @Override
    public double excess(Candidate candidate) {
      PlaneFields fields = design(candidate);
      double unfinished =
          IntStream.of(-1, 1)
              .filter(side -> fields.halfPower(beam, side * alongU, side * alongV).isEmpty())
              .mapToDouble(
                  side ->
                      fields.magnitude(beam, edge(fields, side)) / fields.peak(beam)
                          - BeamCut.HALF_POWER)
              .sum();
      return WidthLimits.excess(edge(fields, -1).degreesTo(edge(fields, 1)) / mostDeg, unfinished);
    }

    @Override
    public Gradient gradient(Linearisation at) {
      PlaneJacobian slopes = (PlaneJacobian) at.design();
      PlaneFields fields = slopes.beams();
      double span = SPAN * (alongU == 0 ? fields.map(beam).lobeV() : fields.map(beam).lobeU());
      Gradient gradient = slopes.zero();
      for (int side = -1; side <= 1; side += 2) {
        Uv edge = edge(fields, side);
        Uv inner = edge.plus(-side * alongU * span, -side * alongV * span);
        Gradient lift =
            slopes
                .field(beam, edge)
                .re()
                .plus(-fields.magnitude(beam, edge), slopes.peakGrowth(beam));
        double fall = fields.magnitude(beam, inner) - fields.magnitude(beam, edge);
        boolean ends = fall > 0 && fields.halfPower(beam, side * alongU, side * alongV).isPresent();
        gradient.plus(
            WidthLimits.WEIGHT
                * (ends ? inner.degreesTo(edge) / (fall * mostDeg) : 1 / fields.peak(beam)),
            lift);
      }
      return gradient;
    }
  }

  /** The field in one direction of a zone, over the beam's own peak and in units of the limit. */
  record Level(int inCase, int beam, Uv at, double most) implements Limit.OnMagnitude {
    @Override
    public Complex value(Candidate candidate) {
      PlaneFields fields = (PlaneFields) candidate.cases().get(inCase);
      return Complex.of(fields.magnitude(beam, at) / (most * fields.peak(beam)));
    }

    @Override
    public FieldGradient valueGradient(Linearisation linear) {
      PlaneJacobian slopes = (PlaneJacobian) linear.cases().get(inCase);
      return slopes.overPeak(
          beam, Complex.of(slopes.beams().magnitude(beam, at)), slopes.field(beam, at), 1 / most);
    }

    @Override
    public double margin() {
      return ZoneLimits.ZONE_MARGIN;
    }
  }
}
