package org.spacetaper.em;

import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;

/** The two surface kernels, integrated against all pairs of shapes on two patches. */
final class SurfaceIntegrals {
  private final ComplexMatrix vector;
  private final ComplexMatrix scalar;

  /** Whether the patches have the same y, so that even and odd shapes in y do not react. */
  private final boolean inLine;

  /**
   * Integrates between a tested patch and a source patch that lies {@code distance} toward -x.
   *
   * @param delay the distance whose phase is taken out
   */
  SurfaceIntegrals(
      PatchGeometry geometry, PairRule rule, KernelWave kernels, double distance, double delay) {
    inLine = true;
    ComplexMatrix[] samples =
        kernels.at(distances(geometry, rule, rule, rule.size() / 2, distance, 0), delay, false);
    vector = rule.integrateEvenColumns(rule.integrateRows(samples[0]));
    scalar = rule.integrateEvenColumns(rule.integrateRows(samples[1]));
  }

  /** Integrates between a tested patch at (dx, dy) and a source patch at the origin. */
  SurfaceIntegrals(
      PatchGeometry geometry,
      PairRule inX,
      PairRule inY,
      KernelWave kernels,
      double dx,
      double dy) {
    inLine = false;
    ComplexMatrix[] samples =
        kernels.at(distances(geometry, inX, inY, 0, dx, dy), Math.hypot(dx, dy), true);
    vector = inX.integrateRows(inY.integrateColumns(samples[0]));
    scalar = inX.integrateRows(inY.integrateColumns(samples[1]));
  }

  private static double[][] distances(
      PatchGeometry geometry, PairRule inX, PairRule inY, int firstInY, double dx, double dy) {
    double[][] distances = new double[inX.size()][inY.size() - firstInY];
    for (int i = 0; i < inX.size(); i++) {
      double x = dx + geometry.halfX() * inX.separation(i);
      for (int j = firstInY; j < inY.size(); j++) {
        double y = dy + geometry.halfY() * inY.separation(j);
        distances[i][j - firstInY] = Math.sqrt(x * x + y * y);
      }
    }
    return distances;
  }

  /** The reactions of one patch's heap with the charges (p, q) of the other, up to an order. */
  ComplexMatrix heapMoments(PatchCurrents currents, int highest, boolean onTested) {
    ComplexMatrix moments = new ComplexMatrix(highest + 1, highest + 1);
    for (int p = 0; p <= highest; p++) {
      for (int q = 0; q <= highest; q++) {
        for (int r = 0; r <= highest; r++) {
          for (int s = inLine ? q % 2 : 0; s <= highest; s += inLine ? 2 : 1) {
            double share = currents.heap(r, s) * (onTested ? 1 : PairRule.mirrorSign(p + q, r + s));
            add(scalar, p, q, r, s, share, moments, p, q);
          }
        }
      }
    }
    return moments;
  }

  /** The reaction between the charges of the tested shape (p, q) and the source shape (r, s). */
  Complex charges(int p, int q, int r, int s) {
    ComplexMatrix sum = new ComplexMatrix(1, 1);
    add(scalar, p, q, r, s, 1, sum, 0, 0);
    return sum.get(0, 0);
  }

  /**
   * Writes into a function's row, which is still zero, its whole reactions with all functions but
   * the feed.
   */
  void reactions(PatchCurrents currents, int row, ComplexMatrix sums) {
    PatchCurrents.Mode tested = currents.mode(row);
    for (int column = 1; column < sums.columns(); column++) {
      PatchCurrents.Mode source = currents.mode(column);
      if (tested.alongX() == source.alongX()
          && !(inLine && PairRule.mirrorSign(tested.q(), source.q()) < 0)) {
        addCurrents(tested, -1, source, -1, sums, row, column);
        addCurrents(tested, 1, source, 1, sums, row, column);
        addCurrents(tested, -1, source, 1, sums, row, column);
        addCurrents(tested, 1, source, -1, sums, row, column);
        sums.re(row)[column] *= tested.amplitude() * source.amplitude();
        sums.im(row)[column] *= tested.amplitude() * source.amplitude();
      }
      add(scalar, tested.p(), tested.q(), source.p(), source.q(), 1, sums, row, column);
    }
  }

  private void addCurrents(
      PatchCurrents.Mode tested,
      int side,
      PatchCurrents.Mode source,
      int sourceSide,
      ComplexMatrix sums,
      int row,
      int column) {
    add(
        vector,
        tested.currentP(side),
        tested.currentQ(side),
        source.currentP(sourceSide),
        source.currentQ(sourceSide),
        side * sourceSide,
        sums,
        row,
        column);
  }

  private void add(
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
    double signed =
        factor * PairRule.mirrorSign(Math.max(p - r, 0), inLine ? 0 : Math.max(q - s, 0));
    sums.re(row)[column] += signed * integrals.re(inX)[inY];
    sums.im(row)[column] += signed * integrals.im(inX)[inY];
  }
}
