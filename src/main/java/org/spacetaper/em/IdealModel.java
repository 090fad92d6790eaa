package org.spacetaper.em;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.Basis;
import org.spacetaper.array.BeamFormer;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.ComplexMatrix;

/** Uncoupled point sources whose field is a power of the cosine; the power 0 is isotropic. */
final class IdealModel implements CoupledModel {
  private final double[] sines;
  private final double[] pattern;

  IdealModel(double exponent, AngleGrid grid) {
    sines = grid.sines();
    pattern =
        Arrays.stream(grid.anglesDeg())
            .map(angle -> Math.pow(Math.cos(Math.toRadians(angle)), exponent))
            .toArray();
  }

  @Override
  public Solution solve(Layout layout) {
    ComplexMatrix field = new ComplexMatrix(layout.count(), sines.length);
    for (int port = 0; port < layout.count(); port++) {
      System.arraycopy(pattern, 0, field.re(port), 0, pattern.length);
    }
    return new Uncoupled(
        new PatternSet(
            layout, field, false, Optional.empty(), Basis.IDEAL_ELEMENT, BuiltInSolver.NAME));
  }

  private final class Uncoupled implements Solution {
    private final PatternSet patterns;

    Uncoupled(PatternSet patterns) {
      this.patterns = patterns;
    }

    @Override
    public PatternSet patterns() {
      return patterns;
    }

    @Override
    public List<ComplexMatrix> slopes(ComplexMatrix weights) {
      ComplexMatrix placed = BeamFormer.placed(patterns.layout(), patterns);
      List<ComplexMatrix> slopes = new ArrayList<>();
      for (int beam = 0; beam < weights.rows(); beam++) {
        ComplexMatrix slope = new ComplexMatrix(placed.rows(), sines.length);
        for (int n = 0; n < placed.rows(); n++) {
          double re = -Wavelength.K * weights.im(beam)[n];
          double im = Wavelength.K * weights.re(beam)[n];
          for (int i = 0; i < sines.length; i++) {
            double fieldRe = sines[i] * placed.re(n)[i];
            double fieldIm = sines[i] * placed.im(n)[i];
            slope.set(n, i, re * fieldRe - im * fieldIm, re * fieldIm + im * fieldRe);
          }
        }
        slopes.add(slope);
      }
      return slopes;
    }
  }
}
