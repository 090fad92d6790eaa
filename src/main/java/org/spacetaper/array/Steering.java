package org.spacetaper.array;

/** What becomes of the design frequency's port phases at other frequencies. */
public enum Steering {
  FIXED_PHASE("each port keeps its phase, and the side lobe region follows the squinted beam"),
  TIME_DELAY("each port keeps its time delay, so the beams do not squint");

  private final String description;

  Steering(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
