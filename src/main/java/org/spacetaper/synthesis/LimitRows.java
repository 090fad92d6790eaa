package org.spacetaper.synthesis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.cone.ConeProgram;

/**
 * Writes one requirement's limits into a cone program. Its slack is the change of the violation, in
 * units of the trust radius.
 */
final class LimitRows {
  /**
   * A magnitude is left out where a step of this length, in trust radii, cannot bring it to its
   * bound. A longer step that does is corrected.
   */
  private static final double USUAL_STEP = 1.5;

  private final ConeProgram program;
  private final StepVariables variables;
  private final int slack;
  private final double[] violations;
  private final double[] most;
  private final double unit;

  /** Takes the violations as they stand: one for each beam, or one for all. */
  LimitRows(ConeProgram program, StepVariables variables, int slack, double[] violations) {
    this.program = program;
    this.variables = variables;
    this.slack = slack;
    this.violations = violations;
    unit = variables.radius();
    most = new double[violations.length];
    Arrays.fill(most, 1);
  }

  /**
   * Adds a limit, if a step can meet it. It is exact for the candidate that the given step led to.
   */
  void add(Limit limit, Linearisation at, Increment step, Candidate reached) {
    int beam = limit.beam();
    int payer = beam % violations.length;
    double now = violations[payer] / unit;
    double aimed = limit.excess(reached) + limit.margin();
    double excess;
    if (limit instanceof Limit.OnMagnitude disc) {
      FieldGradient gradient = disc.valueGradient(at);
      double[] re = variables.local(gradient.re(), 1 / unit);
      double[] im = variables.local(gradient.im(), 1 / unit);
      double steepness =
          Math.sqrt(
              IntStream.range(0, re.length).mapToDouble(k -> re[k] * re[k] + im[k] * im[k]).sum());
      if (aimed + USUAL_STEP * unit * steepness < violations[payer] / 2) {
        return;
      }
      Complex origin =
          disc.value(reached)
              .minus(new Complex(gradient.re().along(step, beam), gradient.im().along(step, beam)))
              .times(1 / unit);
      double bound = (1 - limit.margin()) / unit + now;
      program.limitMagnitude(beam, origin, re, im, slack, bound);
      excess = origin.abs() - bound;
    } else {
      Gradient gradient = limit.gradient(at);
      excess = (aimed - gradient.along(step, beam)) / unit - now;
      double[] factors = variables.local(gradient, 1 / unit);
      if (!(excess + now + Arrays.stream(factors).map(Math::abs).sum() > 0)) {
        return;
      }
      factors[slack] = -1;
      program.limit(beam, factors, -excess);
    }
    most[payer] = Math.max(most[payer], excess + 1);
  }

  /** Bounds the slacks and puts the price on them. */
  void close(double price) {
    for (int payer = 0; payer < violations.length; payer++) {
      int unknown = program.unknown(payer, slack);
      program.bound(unknown, -violations[payer] / unit, most[payer]);
      program.addCost(unknown, price * unit);
    }
  }
}
