package org.spacetaper.numeric.cone;

/**
 * How far above the optimum a solution's objective may lie: the larger of the two.
 *
 * @param shareOfGain a share of what the optimum gains over the origin
 */
public record Accuracy(double absolute, double shareOfGain) {
  /** As exact as the solver reliably gets. */
  public static final Accuracy FULL = new Accuracy(Thresholds.OPTIMAL, 0);

  double tolerance(double gain) {
    return Math.max(absolute, shareOfGain * gain);
  }
}
