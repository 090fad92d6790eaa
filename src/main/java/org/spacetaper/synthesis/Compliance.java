package org.spacetaper.synthesis;

import java.util.Arrays;
import java.util.List;

/** How one candidate stands against one requirement. */
final class Compliance {
  private final List<Limit> limits;
  private final double[] violation;
  private final double miss;

  Compliance(Requirement requirement, Candidate candidate) {
    limits = requirement.limits(candidate);
    violation = new double[candidate.beamCount()];
    double worst = 0;
    for (Limit limit : limits) {
      double excess = limit.excess(candidate);
      worst = Math.max(worst, excess);
      violation[limit.beam()] = Math.max(violation[limit.beam()], excess + limit.margin());
    }
    miss = worst;
  }

  List<Limit> limits() {
    return limits;
  }

  /** The largest excess; zero where all limits hold. */
  double miss() {
    return miss;
  }

  /** The largest excess over what the search aims at, of each beam or else of all together. */
  double[] violations(boolean perBeam) {
    return perBeam
        ? violation.clone()
        : new double[] {Arrays.stream(violation).max().orElseThrow()};
  }
}
