package org.spacetaper.synthesis;

/** A change of the shared quantities and of the phases, as a {@link Gradient} counts them. */
final class Increment {
  private final double[] shared;
  private final double[][] phases;

  /** Takes over the changes; there are no rows of phases where they stay. */
  Increment(double[] shared, double[][] phases) {
    this.shared = shared;
    this.phases = phases;
  }

  double shared(int index) {
    return shared[index];
  }

  double phase(int beam, int port) {
    return phases.length == 0 ? 0 : phases[beam][port];
  }
}
