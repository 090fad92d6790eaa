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
      PatchGeometry geometry,
      PairRule rule,
      Sommerfeld.Part kernels,
      double distance,
      double delay) {
    int half = rule.size() / 2;
    ComplexMatrix first = new ComplexMatrix(rule.size(), half);
    ComplexMatrix second = new ComplexMatrix(rule.size(), half);
    for (int i = 0; i < rule.size(); i++) {
      double x = distance + geometry.halfX() * rule.separation(i);
      for (int j = 0; j < half; j++) {
        double y = geometry.halfY() * rule.separation(half + j);
        Complex[] values = kernels.at(Math.sqrt(x * x + y * y), delay);
        first.set(i, j, values[0]);
        second.set(i, j, values[1]);
      }
    }
    vector = rule.integrateEvenColumns(rule.integrateRows(first));
    scalar = rule.integrateEvenColumns(rule.integrateRows(second));
  }

  /** The reaction between the charges of the tested shape (p, q) and the source shape (r, s). */
  Complex charges(int p, int q, int r, int s) {
    return entry(scalar, p, q, r, s);
  }

  /** The whole reaction between two functions. */
  Complex reaction(PatchCurrents.Mode tested, PatchCurrents.Mode source) {
    Complex sum = charges(tested.p(), tested.q(), source.p(), source.q());
    if (tested.alongX() != source.alongX() || PairRule.mirrorSign(tested.q(), source.q()) < 0) {
      return sum;
    }
    Complex currents =
        currents(tested, -1, source, -1)
            .plus(currents(tested, 1, source, 1))
            .minus(currents(tested, -1, source, 1))
            .minus(currents(tested, 1, source, -1));
    return sum.plus(currents.times(tested.amplitude() * source.amplitude()));
  }

  private Complex currents(
      PatchCurrents.Mode tested, int side, PatchCurrents.Mode source, int sourceSide) {
    return entry(
        vector,
        tested.currentP(side),
        tested.currentQ(side),
        source.currentP(sourceSide),
        source.currentQ(sourceSide));
  }

  private static Complex entry(ComplexMatrix integrals, int p, int q, int r, int s) {
    int row = PairRule.pair(Math.min(p, r), Math.max(p, r));
    int column = PairRule.pair(Math.min(q, s), Math.max(q, s));
    return integrals.get(row, column).times(p > r ? PairRule.mirrorSign(p, r) : 1);
  }
}
