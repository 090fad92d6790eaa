package org.spacetaper.synthesis;

import java.util.stream.IntStream;
import org.spacetaper.array.DirectionList;
import org.spacetaper.array.PlanarPatterns;
import org.spacetaper.array.PolarisedField;
import org.spacetaper.array.Uv;

/** One power pattern that stands for all elements of a plane, as a quick table. Immutable. */
final class ElementPower {
  private static final int THETA_STEP_DEG = 3;
  private static final int PHI_STEP_DEG = 10;

  /** The table's steps from broadside to the horizon. */
  private static final int STEPS = 100;

  /** By v and u. Beyond the horizon it has the horizon's values. */
  private final double[][] table = new double[2 * STEPS + 1][2 * STEPS + 1];

  private ElementPower(double[][] rings) {
    for (int row = 0; row < table.length; row++) {
      for (int column = 0; column < table.length; column++) {
        Uv at = new Uv((double) column / STEPS - 1, (double) row / STEPS - 1);
        table[row][column] =
            between(
                rings, at.thetaDeg() / THETA_STEP_DEG, (at.phiDeg() + 360) % 360 / PHI_STEP_DEG);
      }
    }
  }

  /** The mean power of all ports. For ideal elements, the patterns of one alone will do. */
  static ElementPower meanOf(PlanarPatterns patterns) {
    double[] phis =
        IntStream.rangeClosed(0, 360 / PHI_STEP_DEG).mapToDouble(k -> k * PHI_STEP_DEG).toArray();
    double[][] rings = new double[90 / THETA_STEP_DEG + 1][phis.length];
    int count = patterns.layout().count();
    for (int ring = 0; ring < rings.length; ring++) {
      PolarisedField fields = patterns.ports(DirectionList.ring(ring * THETA_STEP_DEG, phis));
      for (int port = 0; port < count; port++) {
        for (int k = 0; k < phis.length; k++) {
          rings[ring][k] += fields.power(port, k) / count;
        }
      }
    }
    return new ElementPower(rings);
  }

  /** The power in a direction; 0 beyond the horizon. */
  double at(double u, double v) {
    return u * u + v * v > 1 + 1e-9 ? 0 : between(table, (v + 1) * STEPS, (u + 1) * STEPS);
  }

  private static double between(double[][] samples, double row, double column) {
    int r = Math.min((int) row, samples.length - 2);
    int c = Math.min((int) column, samples[0].length - 2);
    double lower = samples[r][c] + (column - c) * (samples[r][c + 1] - samples[r][c]);
    double upper = samples[r + 1][c] + (column - c) * (samples[r + 1][c + 1] - samples[r + 1][c]);
    return lower + (row - r) * (upper - lower);
  }
}
