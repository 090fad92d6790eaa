package org.spacetaper.numeric.cone;

import java.util.List;

/** The best iterate of a solve, whatever its status. */
public final class ConeSolution {
  private final ConeStatus status;
  private final double[] x;
  private final double rho;
  private final double objective;
  private final List<Residuals.Sample> active;

  ConeSolution(
      ConeStatus status, double[] x, double rho, double objective, List<Residuals.Sample> active) {
    this.status = status;
    this.x = x;
    this.rho = rho;
    this.objective = objective;
    this.active = active;
  }

  public ConeStatus status() {
    return status;
  }

  /** A copy of the unknowns. */
  public double[] x() {
    return x.clone();
  }

  /** The largest magnitude of all residuals at {@link #x}. */
  public double rho() {
    return rho;
  }

  /** Rho plus the cost. */
  public double objective() {
    return objective;
  }

  /** The residuals at or just below rho: good hints for a similar program. */
  public List<Residuals.Sample> active() {
    return active;
  }
}
