package org.spacetaper.synthesis;

import java.util.Optional;

/**
 * What a descent lowers: the level in nepers, plus a price for broken trim limits. Once the price
 * exceeds what breaking a limit gains, the optimum keeps the limits.
 *
 * @param price zero where phases stay as they are
 */
record Merit(double price) {
  static final Merit POSITIONS = new Merit(0);
  static final Merit WITH_TRIM = new Merit(5);

  private static final double HIGHEST_PRICE = 500;

  static double nepers(double decibels) {
    return decibels * Math.log(10) / 20;
  }

  boolean trims() {
    return price > 0;
  }

  double of(Candidate candidate) {
    double violation = trims() ? candidate.trimLimits().orElseThrow().totalViolation() : 0;
    return Math.log(candidate.level()) + price * violation;
  }

  /** A higher price, unless this one is so high that the limits are out of reach. */
  Optional<Merit> stricter() {
    return trims() && price < HIGHEST_PRICE ? Optional.of(new Merit(10 * price)) : Optional.empty();
  }
}
