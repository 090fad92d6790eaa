package org.spacetaper.em;

import java.util.Optional;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.Basis;
import org.spacetaper.array.CurrentPatterns;
import org.spacetaper.array.FunctionPatterns;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PlanarBeams;
import org.spacetaper.array.PlanarModel;
import org.spacetaper.array.PlanarPatterns;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.RunControl;

/** The point sources of {@link IdealModel} in a plane, polarised along y. */
final class IdealPlane implements PlanarModel {

  private final FunctionPatterns pattern;

  IdealPlane(double exponent) {

    pattern =
        FunctionPatterns.of(
            (u, v) -> new double[] {0, 1, 0, 0, 0, 0},
            cosine -> {
              Complex field = Complex.of(Math.pow(cosine, exponent));
              return new FunctionPatterns.Response(field, field, Complex.ZERO);
            });
  }

  @Override
  public Solution solve(Layout layout, RunControl control) {
    control.checkpoint();
    PlanarPatterns patterns = new CurrentPatterns(layout, pattern, Optional.empty());
    return new Solution() {
      @Override
      public PlanarPatterns patterns() {
        return patterns;
      }

      @Override
      public PatternSet cut(AngleGrid grid) {
        return PatternSet.of(
            patterns, grid, false, Optional.empty(), Basis.IDEAL_ELEMENT, BuiltInSolver.NAME);
      }

      @Override
      public PlanarBeams beams(ComplexMatrix weights) {
        return patterns.beams(layout, weights);
      }
    };
  }
}
