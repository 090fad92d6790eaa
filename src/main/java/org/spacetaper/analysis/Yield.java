package org.spacetaper.analysis;

import org.apache.commons.math3.distribution.BetaDistribution;

/** The share of trials that keep a side lobe limit, with its exact 95 % confidence interval. */
public record Yield(double limitDb, int passed, int trials) {
  private static final double TAIL = 0.025;

  public double share() {
    return (double) passed / trials;
  }

  /** The lower end of the Clopper-Pearson interval. */
  public double low() {
    return passed == 0
        ? 0
        : new BetaDistribution(passed, trials - passed + 1.0).inverseCumulativeProbability(TAIL);
  }

  /** The upper end of the Clopper-Pearson interval. */
  public double high() {
    return passed == trials
        ? 1
        : new BetaDistribution(passed + 1.0, trials - passed)
            .inverseCumulativeProbability(1 - TAIL);
  }
}
