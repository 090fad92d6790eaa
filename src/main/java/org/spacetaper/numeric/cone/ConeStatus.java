package org.spacetaper.numeric.cone;

/** How a solve ended. */
public enum ConeStatus {
  /** Solved to the accuracy that was asked for. */
  OPTIMAL,
  /** Rounding ended the iteration early, but close to the optimum. */
  INACCURATE,
  /** The bounds and linear limits contradict each other. */
  INFEASIBLE,
  /** The iteration did not converge within its budget. */
  ITERATION_LIMIT,
  /** Rounding, or data that is not finite, ended the iteration far from the optimum. */
  BREAKDOWN;

  public boolean isSolved() {
    return this == OPTIMAL || this == INACCURATE;
  }
}
