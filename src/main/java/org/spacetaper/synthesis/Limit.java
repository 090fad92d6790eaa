package org.spacetaper.synthesis;

import org.spacetaper.numeric.Complex;

/**
 * A bound on one figure of one beam. Its excess is relative, about in nepers, and positive where
 * the bound is broken. It can be read on any candidate near the one that it was made for.
 */
interface Limit {
  /** The search aims so far inside, to keep the bound in spite of curvature that it cannot see. */
  double MARGIN = 5e-4;

  int beam();

  double excess(Candidate candidate);

  /** The derivatives of the excess. */
  Gradient gradient(Linearisation at);

  /** About the second derivative of the excess by each port's phase, beyond what a sine has. */
  default double phaseCurvature(int ports) {
    return 0;
  }

  default double margin() {
    return MARGIN;
  }

  /** A bound of 1 on the magnitude of a complex figure; a cone step keeps it as a cone. */
  interface OnMagnitude extends Limit {
    Complex value(Candidate candidate);

    FieldGradient valueGradient(Linearisation at);

    @Override
    default double excess(Candidate candidate) {
      return value(candidate).abs() - 1;
    }

    @Override
    default Gradient gradient(Linearisation at) {
      return valueGradient(at).ofMagnitude(value(at.candidate()));
    }
  }
}
