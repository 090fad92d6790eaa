package org.spacetaper.numeric.cone;

/**
 * One cone constraint {@code s = b + A x in K}, with its slack s, its multiplier z and their search
 * direction. W is the Nesterov-Todd scaling, with {@code W z = W^-1 s = lambda}.
 *
 * <p>Vectors hold one array per block: rho first, and then the block's local vector.
 */
sealed interface Constraint permits LinearInequality, Disc {
  /** Puts z on the central path: {@code s . z = mu}. */
  void centre(double mu);

  /** {@code s . z}. */
  double gap();

  /** Adds {@code A' z}. */
  void addMultiplier(double[][] sum);

  /** Computes W and adds {@code A' W^-2 A}. */
  void scale(NormalEquations normal);

  /** Aims at the boundary, and adds this constraint's part of the right-hand side. */
  void predict(double[][] rightSide);

  /** The same for the central point mu, with Mehrotra's correction for the last direction. */
  void correct(double mu, double[][] rightSide);

  /** Derives the direction of s and z; returns one over the longest step that stays in the cone. */
  double follow(double[][] dx);

  void advance(double step);
}
