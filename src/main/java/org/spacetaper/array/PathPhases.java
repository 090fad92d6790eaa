package org.spacetaper.array;

import java.util.Arrays;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;

/** The phases by which elements' positions advance their fields. */
public final class PathPhases {
  private PathPhases() {}

  /** {@code exp(j k (u x + v y))}, with one row per element and one column per direction. */
  public static ComplexMatrix of(Layout layout, Directions directions) {
    if (directions instanceof GridSamples samples) {
      return samples.phases(layout);
    }
    ComplexMatrix phases = new ComplexMatrix(layout.count(), directions.size());
    for (int i = 0; i < directions.size(); i++) {
      double ku = Wavelength.K * directions.u(i);
      double kv = Wavelength.K * directions.v(i);
      for (int n = 0; n < layout.count(); n++) {
        phases.set(n, i, Complex.phase(ku * layout.position(n) + kv * layout.positionY(n)));
      }
    }
    return phases;
  }

  /** The x table of a grid: the phases for each u at v = 0. */
  static ComplexMatrix alongU(Layout layout, UvGrid grid) {
    double[] u = new double[grid.sizeU()];
    Arrays.setAll(u, grid::u);
    return of(layout, new DirectionList(u, new double[u.length]));
  }

  /**
   * The slopes of readings that only the paths change.
   *
   * @param parts each element's part of each reading
   */
  public static ComplexMatrix slopes(ComplexMatrix parts, Directions directions, boolean inX) {
    ComplexMatrix slopes = new ComplexMatrix(parts.rows(), parts.columns());
    double[] rates = new double[directions.size()];
    Arrays.setAll(rates, i -> Wavelength.K * (inX ? directions.u(i) : directions.v(i)));
    for (int n = 0; n < parts.rows(); n++) {
      for (int i = 0; i < rates.length; i++) {
        slopes.set(n, i, -rates[i] * parts.im(n)[i], rates[i] * parts.re(n)[i]);
      }
    }
    return slopes;
  }

  /** Adds the sums of these {@link #slopes} over the readings to two rows, for x and for y. */
  public static void addGradient(ComplexMatrix sums, ComplexMatrix parts, Directions directions) {
    for (int axis = 0; axis < 2; axis++) {
      ComplexMatrix slopes = slopes(parts, directions, axis == 0);
      for (int n = 0; n < parts.rows(); n++) {
        sums.set(axis, n, sums.get(axis, n).plus(slopes.rowSum(n)));
      }
    }
  }
}
