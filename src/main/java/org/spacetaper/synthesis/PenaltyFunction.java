package org.spacetaper.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What a descent lowers: the level in nepers, plus a price for broken limits. Once the price
 * exceeds what breaking a limit gains, the optimum keeps the limits.
 *
 * @param trims whether phases move; the limits of a trim then count, and each beam pays by itself
 */
record PenaltyFunction(double price, boolean trims) {
  private static final double FIRST_PRICE = 5;
  private static final double HIGHEST_PRICE = 500;

  static PenaltyFunction first(List<VariableBlock> blocks) {
    return new PenaltyFunction(FIRST_PRICE, blocks.stream().anyMatch(VariableBlock::isPerBeam));
  }

  static double nepers(double decibels) {
    return decibels * Math.log(10) / 20;
  }

  double of(Candidate candidate) {
    double violation =
        candidate.compliance(trims).stream()
            .flatMapToDouble(each -> Arrays.stream(each.violations(trims)))
            .sum();
    return Math.log(candidate.level()) + price * violation;
  }

  /** Whether a candidate keeps all limits that count. */
  boolean isSatisfiedBy(Candidate candidate) {
    return candidate.compliance(trims).stream().allMatch(each -> each.miss() == 0);
  }

  /** A higher price, unless this one is so high that the limits are out of reach. */
  Optional<PenaltyFunction> stricter() {
    return price < HIGHEST_PRICE
        ? Optional.of(new PenaltyFunction(10 * price, trims))
        : Optional.empty();
  }
}
