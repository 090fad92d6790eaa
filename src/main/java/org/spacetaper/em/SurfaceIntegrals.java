package org.spacetaper.em;

import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;

/** The two surface kernels, integrated against all pairs of shapes on two patches in a line. */
final class SurfaceIntegrals {
  private final ComplexMatrix vector;
  private final ComplexMatrix scalar;

  /**
   * Integrates between a tested patch and a source patch that lies {@code distance} toward -x.
   *
   * @param delay the distance whose phase is taken out
   */
  SurfaceIntegrals(
      PatchGeometry geometry, PairRule rule, KernelWave kernels, double distance, double delay) {
    int half = rule.size() / 2;
    double[][] distances = new double[rule.size()][half];
    for (int i = 0; i < rule.size(); i++) {
      double x = distance + geometry.halfX() * rule.separation(i);
      for (int j = 0; j < half; j++) {
        double y = geometry.halfY() * rule.separation(half + j);
        distances[i][j] = Math.sqrt(x * x + y * y);
      }
    }
    ComplexMatrix[] samples = kernels.at(distances, delay);
    vector = rule.integrateEvenColumns(rule.integrateRows(samples[0]));
    scalar = rule.integrateEvenColumns(rule.integrateRows(samples[1]));
  }

  /** The reaction between the charges of the tested shape (p, q) and the source shape (r, s). */
  Complex charges(int p, int q, int r, int s) {
    ComplexMatrix sum = new ComplexMatrix(1, 1);
    addCharges(p, q, r, s, 1, sum, 0, 0);
    return sum.get(0, 0);
  }

  /** Adds a multiple of {@link #charges} to one entry. */
  void addCharges(
      int p, int q, int r, int s, double factor, ComplexMatrix sums, int row, int column) {
    add(scalar, p, q, r, s, factor, sums, row, column);
  }

  /** Adds to a function's row its whole reactions with all functions but the feed. */
  void reactions(PatchCurrents currents, int row, ComplexMatrix sums) {
    PatchCurrents.Mode tested = currents.mode(row);
    for (int column = 1; column < sums.columns(); column++) {
      PatchCurrents.Mode source = currents.mode(column);
      if (PairRule.mirrorSign(tested.q(), source.q()) < 0) {
        continue;
      }
      addCharges(tested.p(), tested.q(), source.p(), source.q(), 1, sums, row, column);
      for (int sides = 0; tested.alongX() == source.alongX() && sides < 4; sides++) {
        int side = (sides & 2) - 1;
        int sourceSide = 2 * (sides & 1) - 1;
        add(
            vector,
            tested.currentP(side),
            tested.currentQ(side),
            source.currentP(sourceSide),
            source.currentQ(sourceSide),
            side * sourceSide * tested.amplitude() * source.amplitude(),
            sums,
            row,
            column);
      }
    }
  }

  private static void add(
      ComplexMatrix integrals,
      int p,
      int q,
      int r,
      int s,
      double factor,
      ComplexMatrix sums,
      int row,
      int column) {
    int inX = PairRule.pair(Math.min(p, r), Math.max(p, r));
    int inY = PairRule.pair(Math.min(q, s), Math.max(q, s));
    double signed = p > r ? factor * PairRule.mirrorSign(p, r) : factor;
    sums.re(row)[column] += signed * integrals.re(inX)[inY];
    sums.im(row)[column] += signed * integrals.im(inX)[inY];
  }
}
