package org.spacetaper.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spacetaper.numeric.cone.Accuracy;
import org.spacetaper.numeric.cone.ConeProgram;
import org.spacetaper.numeric.cone.ConeSolution;
import org.spacetaper.numeric.cone.ConeSolver;
import org.spacetaper.numeric.cone.Residuals;
import org.spacetaper.support.RunControl;

/**
 * The cone program of the coupled scheme at one candidate and trust radius. It models the change of
 * the {@link Merit}, reference peaks and trim limits included.
 */
final class CoupledStep {
  /** A correction stays this share of the radius from its step, so that its own error is small. */
  private static final double BEND = 0.25;

  private static final Accuracy ACCURACY = new Accuracy(1e-6, 0.05);

  private final Candidate at;
  private final Slopes slopes;
  private final Unknowns unknowns;
  private final Merit merit;
  private final RunControl control;
  private final SideLobes lobes;

  CoupledStep(Candidate at, Slopes slopes, Unknowns unknowns, Merit merit, RunControl control) {
    this.merit = merit;
    this.at = at;
    this.slopes = slopes;
    this.unknowns = unknowns;
    this.control = control;
    // A shared reference would tie all beams to one beam's phases, so it enters as a cost instead.
    List<Gradient> growth =
        IntStream.range(0, unknowns.beams())
            .mapToObj(
                beam ->
                    at.beams().sharesReference()
                        ? new Gradient(unknowns.ports())
                        : peakGrowth(beam))
            .toList();
    lobes = new SideLobes(at, slopes, unknowns, growth);
  }

  /** The best step of the linear model; one minus its objective is the merit that it promises. */
  ConeSolution solve(List<Residuals.Sample> hints) {
    ConeProgram program = unknowns.newProgram(at.layout());
    complete(program, new double[program.unknowns()], at);
    return ConeSolver.solve(program, lobes, hints, ACCURACY, control);
  }

  /**
   * The second-order correction: the same program, with the error that a step turned out to have
   * built in. It bends the step along a curved valley.
   */
  ConeSolution corrected(ConeSolution step, Candidate reached) {
    double[] x = step.x();
    ConeProgram program = unknowns.newProgram(at.layout());
    for (int k = 0; k < x.length; k++) {
      program.confine(k, x[k], BEND);
    }
    complete(program, x, reached);
    return ConeSolver.solve(
        program,
        lobes.through(step.x(), reached.beams()),
        step.active(),
        new Accuracy(
            Math.max(ACCURACY.absolute(), ACCURACY.shareOfGain() * (1 - step.objective())), 0),
        control);
  }

  private Gradient peakGrowth(int beam) {
    return new Gradient(unknowns.ports())
        .plus(1 / at.beams().peak(beam), slopes.magnitude(beam, at.beams().peakAngle(beam)));
  }

  /** Adds cost and trim limits, exact for the candidate that the unknowns x lead to. */
  private void complete(ConeProgram program, double[] x, Candidate reached) {
    if (at.beams().sharesReference()) {
      int strongest = at.beams().referenceBeam(0);
      double[] cost = unknowns.local(peakGrowth(strongest), -1);
      for (int k = 0; k < cost.length; k++) {
        program.addCost(program.unknown(strongest, k), cost[k]);
      }
    }
    for (int beam = 0; unknowns.trims() && beam < unknowns.beams(); beam++) {
      limitTrim(program, beam, unknowns.move(x), reached.trimLimits().orElseThrow());
    }
  }

  /** Lets the beam break its limits at a price, so that the program always has a solution. */
  private void limitTrim(ConeProgram program, int beam, Move move, TrimLimits reached) {
    TrimLimits limits = at.trimLimits().orElseThrow();
    double unit = unknowns.boundWl();
    double now = limits.violation(beam) / unit;
    double most = 1;
    for (TrimLimits.Limit limit : TrimLimits.Limit.values()) {
      Gradient gradient = limits.gradient(beam, limit, slopes);
      double excess = (reached.aimedExcess(beam, limit) - gradient.along(move, beam)) / unit - now;
      double[] factors = unknowns.local(gradient, 1 / unit);
      if (excess + now + Arrays.stream(factors).map(Math::abs).sum() > 0) {
        factors[unknowns.violation()] = -1;
        program.limit(beam, factors, -excess);
        most = Math.max(most, excess + 1);
      }
    }
    int violation = program.unknown(beam, unknowns.violation());
    program.bound(violation, -now, most);
    program.addCost(violation, merit.price() * unit);
  }
}
