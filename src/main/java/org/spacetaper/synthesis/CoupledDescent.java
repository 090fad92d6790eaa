package org.spacetaper.synthesis;

import java.util.List;
import org.spacetaper.array.Layout;
import org.spacetaper.numeric.Lbfgs;
import org.spacetaper.support.RunControl;

/** Descents of a p-norm on one coupled model, by L-BFGS with exact gradients. For one thread. */
final class CoupledDescent {
  /**
   * One norm.
   *
   * @param price in dB for each squared wavelength by which a limit is broken
   * @param solves the most layouts that it takes
   */
  record Stage(int p, double samplesPerLobe, double price, int solves) {
    Stage shortened(double share) {
      return new Stage(p, samplesPerLobe, price, (int) Math.round(share * solves));
    }
  }

  /** Where a descent ended, and its last norm with the penalties. */
  @SuppressWarnings("ArrayRecordComponent")
  record End(double[] variables, double db) {}

  private static final int SOLVES_PER_SURVEY = 20;
  private static final int MEMORY = 40;
  private static final double LONGEST_STEP_WL = 0.1;

  /** A stage ends when the steps between two surveys gain less than this over p. */
  private static final double SETTLED_DB = 0.1;

  private final FeasiblePlane plane;
  private final FeasiblePlane solvable;
  private final CoupledLobes lobes;
  private final RunControl control;
  private CoupledLobes.Solved solved;

  /** Solves a first, allowed layout. */
  CoupledDescent(FeasiblePlane plane, CoupledLobes lobes, Layout first, RunControl control) {
    this.plane = plane;
    solvable = plane.solvable();
    this.lobes = lobes;
    this.control = control;
    solved = lobes.solve(first, control);
  }

  End through(List<Stage> stages, double[] start) {
    Lbfgs search = new Lbfgs(MEMORY, LONGEST_STEP_WL);
    End end = new End(start, Double.POSITIVE_INFINITY);
    for (Stage stage : stages) {
      for (int left = stage.solves(); left > 1; ) {
        lobes.survey(solve(plane.coordinates(end.variables())), stage.p(), stage.samplesPerLobe());
        Lbfgs.Result result =
            search.minimise(
                (variables, gradient) -> cost(stage, variables, gradient),
                end.variables(),
                Math.min(SOLVES_PER_SURVEY, left),
                0,
                CoupledLobes.reachWl(stage.p()));
        left -= Math.max(1, result.evaluations() - 1);
        end = new End(result.x(), result.value());
        if (result.gain() < SETTLED_DB / stage.p()) {
          break;
        }
      }
    }
    return end;
  }

  /** Where elements would come too near to be solved, the measure goes on along its gradient. */
  private double cost(Stage stage, double[] variables, double[] gradient) {
    double[] wanted = plane.coordinates(variables);
    double[] slopes = new double[wanted.length];
    double db = lobes.at(solve(wanted), stage.p(), stage.p(), slopes);
    double[] taken = FeasiblePlane.coordinates(solved.layout());
    for (int k = 0; k < wanted.length; k++) {
      db += slopes[k] * (wanted[k] - taken[k]);
    }
    plane.reduce(slopes, 1, gradient, 0);
    return db + plane.penalty(plane.limits(), variables, stage.price(), gradient);
  }

  private CoupledLobes.Solved solve(double[] coordinates) {
    control.checkpoint();
    Layout layout = solvable.fit(coordinates, solved.layout());
    if (!layout.equals(solved.layout())) {
      solved = lobes.solve(layout, control);
    }
    return solved;
  }
}
