package org.spacetaper.numeric.cone;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.spacetaper.support.RunControl;

/**
 * Solves a {@link ConeProgram} on a working set of residuals, and adds violated ones until all of
 * them hold. The answer is therefore that of the whole program.
 */
public final class ConeSolver {
  private final ConeProgram program;
  private final Residuals residuals;
  private final RunControl control;
  private final WorkingSet working;
  private final Magnitudes origin;

  private ConeSolver(ConeProgram program, Residuals residuals, RunControl control) {
    this.program = program;
    this.residuals = residuals;
    this.control = control;
    working = new WorkingSet(program, residuals);
    origin = new Magnitudes(residuals.atOrigin());
  }

  /**
   * Solves the program.
   *
   * @param hints residuals that are likely to be active; they save time, and may be none
   * @throws CancellationException if the control is cancelled meanwhile
   */
  public static ConeSolution solve(
      ConeProgram program,
      Residuals residuals,
      List<Residuals.Sample> hints,
      Accuracy accuracy,
      RunControl control) {
    return new ConeSolver(program, residuals, control).solve(hints, accuracy);
  }

  private ConeSolution solve(List<Residuals.Sample> hints, Accuracy accuracy) {
    hints.forEach(working::add);
    working.addPeaks(origin, Thresholds.FIRST_PEAKS * origin.largest());
    List<ConeProgram.Limit> limits = program.inequalities();
    Accuracy rough =
        new Accuracy(accuracy.absolute(), Math.max(accuracy.shareOfGain(), Thresholds.FIRST_CHECK));
    for (int round = 1; ; round++) {
      InteriorPoint method = new InteriorPoint(program, limits, working.discs(), origin.largest());
      Check check = check(method, rough);
      if (check.holds() && !rough.equals(accuracy)) {
        check = check(method, accuracy);
      }
      if (check.holds() || !check.status().isSolved()) {
        return solution(check.status(), method, check.all());
      }
      if (round == Thresholds.MAX_ROUNDS) {
        return solution(ConeStatus.ITERATION_LIMIT, method, check.all());
      }
      working.addPeaks(check.all(), Thresholds.NEAR_PEAKS * working.largest(check.all()));
    }
  }

  /** An iterate as the whole grid sees it. */
  private record Check(ConeStatus status, Magnitudes all, boolean holds) {}

  private Check check(InteriorPoint method, Accuracy accuracy) {
    ConeStatus status = method.iterate(accuracy, control);
    Magnitudes all = new Magnitudes(residuals.at(method.x()));
    double excess = all.largest() - working.largest(all);
    return new Check(status, all, status.isSolved() && excess <= accuracy.tolerance(method.gain()));
  }

  private ConeSolution solution(ConeStatus status, InteriorPoint method, Magnitudes all) {
    double[] x = method.x();
    double rho = all.largest();
    return new ConeSolution(
        status, x, rho, rho + program.costAt(x), working.above(all, Thresholds.ACTIVE * rho));
  }
}
