package org.spacetaper.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.spacetaper.array.BeamFormer;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PlanarBeams;
import org.spacetaper.array.PlanarModel;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.ComplexMatrix;

/**
 * How the embedded patterns and the S matrix themselves change. Each matrix has one row per shared
 * quantity of a {@link Gradient}; a position counts in the wavelengths of the case.
 */
interface CouplingJacobian {
  /** For each row of weights, the slopes of its field that fixed patterns would not have. */
  List<ComplexMatrix> slopes(ComplexMatrix weights);

  /** For each row of weights, the slopes of {@code S w}; none where S is taken to stay the same. */
  List<ComplexMatrix> reflectionSlopes(ComplexMatrix weights);

  /** For a planar array: its beams with their whole slopes, in place of the two above. */
  default Optional<PlanarBeams> planarBeams(ComplexMatrix weights) {
    return Optional.empty();
  }

  static CouplingJacobian of(PlanarModel.Solution solution) {
    return new CouplingJacobian() {
      @Override
      public List<ComplexMatrix> slopes(ComplexMatrix weights) {
        return List.of();
      }

      @Override
      public List<ComplexMatrix> reflectionSlopes(ComplexMatrix weights) {
        return List.of();
      }

      @Override
      public Optional<PlanarBeams> planarBeams(ComplexMatrix weights) {
        return Optional.of(solution.beams(weights));
      }
    };
  }

  static CouplingJacobian of(CoupledModel.Solution solution, Layout layout) {
    return new CouplingJacobian() {
      @Override
      public List<ComplexMatrix> slopes(ComplexMatrix weights) {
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
      }

      @Override
      public List<ComplexMatrix> reflectionSlopes(ComplexMatrix weights) {
        return solution.reflectionSlopes(weights);
      }
    };
  }

  /** The model before any factor on its fields, which S does not share. */
  default CouplingJacobian unscaled() {
    return this;
  }

  /** The same for patterns that are all multiplied by one factor. */
  default CouplingJacobian withFieldsTimes(UnaryOperator<ComplexMatrix> factor) {
    CouplingJacobian plain = this;
    return new CouplingJacobian() {
      @Override
      public List<ComplexMatrix> slopes(ComplexMatrix weights) {
        return plain.slopes(factor.apply(weights));
      }

      @Override
      public List<ComplexMatrix> reflectionSlopes(ComplexMatrix weights) {
        return plain.reflectionSlopes(weights);
      }

      @Override
      public Optional<PlanarBeams> planarBeams(ComplexMatrix weights) {
        return plain.planarBeams(factor.apply(weights));
      }

      @Override
      public CouplingJacobian unscaled() {
        return plain;
      }
    };
  }

  private static void addPath(
      double[] sum, double[] u, double a, double[] x, double b, double[] y) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += u[i] * (a * x[i] + b * y[i]);
    }
  }
}
