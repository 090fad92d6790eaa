package org.spacetaper.numeric.cone;

import org.spacetaper.numeric.ComplexMatrix;

/**
 * Complex affine functions of the unknowns, sampled along curves. The solver asks for few
 * gradients, and is quickest where neighbouring samples are alike.
 */
public interface Residuals {
  /** The values where all unknowns are zero: one row per curve. The solver only reads them. */
  ComplexMatrix atOrigin();

  /** The values for these unknowns. A sample that is always zero never constrains anything. */
  ComplexMatrix at(double[] x);

  /** Writes one sample's derivatives, as a local vector of its curve. */
  void gradient(Sample sample, double[] re, double[] im);

  /** Names one residual. */
  record Sample(int curve, int index) {}
}
