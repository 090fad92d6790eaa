package org.spacetaper.synthesis;

import java.util.Arrays;

/**
 * The derivatives of a real figure of one beam: by the quantities that all beams share, which are
 * each position and then any tuned dimensions, and by each of that beam's port phases.
 */
final class Gradient {
  private final double[] byShared;
  private final double[] byPhase;

  /** All zero. */
  Gradient(int shared, int ports) {
    byShared = new double[shared];
    byPhase = new double[ports];
  }

  double[] byShared() {
    return byShared;
  }

  double[] byPhase() {
    return byPhase;
  }

  /** Adds a multiple of another gradient to this one, and returns this one. */
  Gradient plus(double factor, Gradient other) {
    Arrays.setAll(byShared, k -> byShared[k] + factor * other.byShared[k]);
    Arrays.setAll(byPhase, port -> byPhase[port] + factor * other.byPhase[port]);
    return this;
  }

  /** Takes the phases as fixed, and returns this gradient. */
  Gradient withoutPhases() {
    Arrays.fill(byPhase, 0);
    return this;
  }

  /** The figure's first-order change by a step. */
  double along(Increment step, int beam) {
    double sum = 0;
    for (int k = 0; k < byShared.length; k++) {
      sum +=
          byShared[k] * step.shared(k)
              + (k < byPhase.length ? byPhase[k] * step.phase(beam, k) : 0);
    }
    return sum;
  }
}
