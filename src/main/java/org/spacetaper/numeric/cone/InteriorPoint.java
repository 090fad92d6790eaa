package org.spacetaper.numeric.cone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spacetaper.support.RunControl;

/**
 * A primal-dual interior-point iteration on one working set, with Nesterov-Todd scaling and
 * Mehrotra's predictor and corrector. It can be continued to a finer accuracy.
 */
final class InteriorPoint {
  private final ConeProgram program;
  private final List<LinearInequality> halfSpaces;
  private final List<Disc> magnitudes;
  private final List<Constraint> constraints = new ArrayList<>();
  private final NormalEquations normal;
  private final double originLevel;
  private final double[][] x;
  private final double[][] negatedCost;
  private int iterations;
  private double gap;
  private double[] best;
  private double bestError = Double.POSITIVE_INFINITY;
  private double bestGain;

  /** Starts at the origin, where no residual is larger than {@code originLevel}. */
  InteriorPoint(
      ConeProgram program, List<ConeProgram.Limit> limits, List<Disc> discs, double originLevel) {
    this.program = program;
    this.originLevel = originLevel;
    halfSpaces = limits.stream().map(LinearInequality::new).toList();
    constraints.addAll(halfSpaces);
    magnitudes = program.magnitudes();
    constraints.addAll(magnitudes);
    constraints.addAll(discs);
    normal = new NormalEquations(program);
    x = normal.newVector();
    negatedCost = normal.newVector();
    negatedCost[0][0] = -1;
    for (int block = 0; block < x.length; block++) {
      for (int k = block == 0 ? 0 : program.shared(); k < program.localSize(); k++) {
        negatedCost[block][k + 1] = -program.cost(program.unknown(block, k));
      }
    }
    best = new double[program.unknowns()];
    start(discs);
  }

  /** Lifts rho by about what the unknowns can change, and balances its cost by the multipliers. */
  private void start(List<Disc> discs) {
    double reach = discs.stream().mapToDouble(Disc::steepness).average().orElse(0);
    double rho = originLevel + Math.max(reach, Thresholds.INACCURATE);
    double weight = 0;
    for (Disc disc : discs) {
      weight += disc.start(rho);
    }
    x[0][0] = rho;
    for (Constraint constraint : constraints) {
      constraint.centre(1 / weight);
    }
    measure();
  }

  /** The unknowns of the iterate with the least error so far. */
  double[] x() {
    return best;
  }

  /** How far that iterate's objective lies below the origin's. */
  double gain() {
    return bestGain;
  }

  ConeStatus iterate(Accuracy accuracy, RunControl control) {
    while (bestError > accuracy.tolerance(bestGain)) {
      control.checkpoint();
      if (iterations++ >= Thresholds.MAX_ITERATIONS) {
        return giveUp(ConeStatus.ITERATION_LIMIT);
      }
      // Once the gap is far below the error, the rest is rounding, which more steps only raise.
      if (gap < Thresholds.SPENT * bestError || !step()) {
        return giveUp(ConeStatus.BREAKDOWN);
      }
      measure();
    }
    return ConeStatus.OPTIMAL;
  }

  private ConeStatus giveUp(ConeStatus cause) {
    if (bestError <= Thresholds.INACCURATE) {
      return ConeStatus.INACCURATE;
    }
    return limitsContradict() ? ConeStatus.INFEASIBLE : cause;
  }

  /**
   * Farkas' lemma: the multipliers combine the linear limits into {@code 0 <= a negative bound}.
   */
  private boolean limitsContradict() {
    double[][] balance = normal.newVector();
    double bound = 0;
    for (LinearInequality limit : halfSpaces) {
      limit.addMultiplier(balance);
      bound += limit.weightedBound();
    }
    return normal.norm(balance) < -bound * Thresholds.INFEASIBLE;
  }

  private boolean step() {
    normal.clear();
    double[][] dx = copyOfNegatedCost();
    for (Constraint constraint : constraints) {
      constraint.scale(normal);
      constraint.predict(dx);
    }
    normal.factor();
    double shortfall = 1 - Math.min(1, longestStep(dx));
    double mu = shortfall * shortfall * shortfall * gap / constraints.size();

    dx = copyOfNegatedCost();
    for (Constraint constraint : constraints) {
      constraint.correct(mu, dx);
    }
    double step = Math.min(1, Thresholds.STEP_SHARE * longestStep(dx));
    if (!(step > Thresholds.SHORTEST_STEP)) {
      return false;
    }
    for (Constraint constraint : constraints) {
      constraint.advance(step);
    }
    for (int block = 0; block < x.length; block++) {
      NormalEquations.addMultiple(x[block], step, dx[block], dx[block].length);
    }
    return true;
  }

  /** Turns a right-hand side into its direction, and tells how far that can be followed. */
  private double longestStep(double[][] direction) {
    normal.solve(direction);
    double approach = 0;
    for (Constraint constraint : constraints) {
      approach = Math.max(approach, constraint.follow(direction));
    }
    return 1 / approach;
  }

  private void measure() {
    double[][] dualResidual = copyOfNegatedCost();
    gap = 0;
    for (Constraint constraint : constraints) {
      gap += constraint.gap();
      constraint.addMultiplier(dualResidual);
    }
    double infeasibility = 0;
    for (LinearInequality limit : halfSpaces) {
      infeasibility = Math.max(infeasibility, limit.infeasibility());
    }
    for (Disc limit : magnitudes) {
      infeasibility = Math.max(infeasibility, limit.infeasibility());
    }
    double error = gap + normal.norm(dualResidual) + infeasibility;
    if (error < bestError) {
      bestError = error;
      best = unknowns();
      bestGain = originLevel - x[0][0] - program.costAt(best);
    }
  }

  private double[] unknowns() {
    double[] all = new double[program.unknowns()];
    for (int block = 0; block < x.length; block++) {
      for (int k = 0; k < program.localSize(); k++) {
        all[program.unknown(block, k)] = x[block][k + 1];
      }
    }
    return all;
  }

  private double[][] copyOfNegatedCost() {
    double[][] copy = new double[negatedCost.length][];
    Arrays.setAll(copy, block -> negatedCost[block].clone());
    return copy;
  }
}
