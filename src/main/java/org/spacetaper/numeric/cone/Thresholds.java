package org.spacetaper.numeric.cone;

/** Every threshold of the solver. */
final class Thresholds {
  /** The duality gap plus the infeasibility of an exact solution. */
  static final double OPTIMAL = 1e-6;

  /** After a breakdown, an iterate with at most this error still counts as a solution. */
  static final double INACCURATE = 1e-4;

  /** A gap below this share of the error leaves nothing for further steps to remove. */
  static final double SPENT = 1e-3;

  /** The whole grid is first checked when the error is this share of the gain. */
  static final double FIRST_CHECK = 0.03;

  /** Multipliers prove infeasibility when they balance to this share of the contradiction. */
  static final double INFEASIBLE = 1e-6;

  /** A pivot below this share of its diagonal entry is rounding noise. */
  static final double PIVOT = 1e-15;

  /** How much of the way to the cone's boundary a step goes. */
  static final double STEP_SHARE = 0.99;

  /** A step shorter than this makes no progress. */
  static final double SHORTEST_STEP = 1e-8;

  /** The least slack that a linear limit starts with. */
  static final double FIRST_SLACK = 0.3;

  /** Peaks above this share of the level join the first working set. */
  static final double FIRST_PEAKS = 0.5;

  /** Peaks above this share of the optimum join a working set that has to grow. */
  static final double NEAR_PEAKS = 0.9;

  /** Residuals above this share of the optimum are reported as active. */
  static final double ACTIVE = 0.99;

  static final int MAX_ITERATIONS = 80;
  static final int MAX_ROUNDS = 200;

  private Thresholds() {}
}
