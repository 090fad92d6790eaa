package org.spacetaper.synthesis;

/** Why a search ended. */
public enum StopReason {
  CONVERGED("converged"),
  BUDGET("used its iteration budget"),
  TARGET("reached the target level"),
  CANCELLED("stopped before the end"),
  FAILED("ended by a solver failure"),
  /** A stored result whose layout was given, not found. */
  NOT_SEARCHED("analysed without a search");

  private final String description;

  StopReason(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
