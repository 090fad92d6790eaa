package org.spacetaper.synthesis;

import java.util.List;
import org.spacetaper.array.BeamFormer;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Layout;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.ComplexMatrix;

/** How the embedded patterns themselves change as elements move. */
@FunctionalInterface
interface Coupling {
  /**
   * The part of {@link CoupledModel.Solution#slopes} that fixed patterns would not have.
   *
   * @return for each row of weights, one row per moved element and one column per angle
   */
  List<ComplexMatrix> slopes(ComplexMatrix weights);

  static Coupling of(CoupledModel.Solution solution, Layout layout) {
    return weights -> {
      List<ComplexMatrix> slopes = solution.slopes(weights);
      ComplexMatrix placed = BeamFormer.placed(layout, solution.patterns());
      double[] sines = solution.patterns().grid().sines();
      for (int beam = 0; beam < weights.rows(); beam++) {
        for (int n = 0; n < layout.count(); n++) {
          double re = Wavelength.K * weights.re(beam)[n];
          double im = Wavelength.K * weights.im(beam)[n];
          addPath(slopes.get(beam).re(n), sines, im, placed.re(n), re, placed.im(n));
          addPath(slopes.get(beam).im(n), sines, -re, placed.re(n), im, placed.im(n));
        }
      }
      return slopes;
    };
  }

  private static void addPath(
      double[] sum, double[] u, double a, double[] x, double b, double[] y) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += u[i] * (a * x[i] + b * y[i]);
    }
  }
}
