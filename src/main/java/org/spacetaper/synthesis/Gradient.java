package org.spacetaper.synthesis;

/** The derivatives of a real figure of one beam by each position and by each of its port phases. */
final class Gradient {
  private final double[] byShift;
  private final double[] byTurn;

  /** All zero. */
  Gradient(int ports) {
    byShift = new double[ports];
    byTurn = new double[ports];
  }

  double[] byShift() {
    return byShift;
  }

  double[] byTurn() {
    return byTurn;
  }

  void add(int port, double perWavelength, double perRadian) {
    byShift[port] += perWavelength;
    byTurn[port] += perRadian;
  }

  /** Adds a multiple of another gradient to this one, and returns this one. */
  Gradient plus(double factor, Gradient other) {
    for (int n = 0; n < byShift.length; n++) {
      add(n, factor * other.byShift[n], factor * other.byTurn[n]);
    }
    return this;
  }

  /** The figure's first-order change by a move. */
  double along(Move move, int beam) {
    double sum = 0;
    for (int n = 0; n < byShift.length; n++) {
      sum += byShift[n] * move.shift(n) + byTurn[n] * move.turn(beam, n);
    }
    return sum;
  }
}
