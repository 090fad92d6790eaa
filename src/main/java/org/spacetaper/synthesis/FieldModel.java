package org.spacetaper.synthesis;

import java.util.List;
import java.util.Optional;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Basis;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Layout;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PlanarModel;
import org.spacetaper.array.PointPatterns;
import org.spacetaper.array.Scattering;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.RunControl;

/** Gives the patterns that a search works with: computed, held fixed, or corrected. */
@FunctionalInterface
interface FieldModel {
  /** One entry for each case, the design frequency first. */
  List<Solved> solve(ArrayState state);

  /** Patterns, and how they change with the state unless they are taken to stay the same. */
  record Solved(PointPatterns result, Optional<CouplingJacobian> coupling) {
    static Solved fixed(PointPatterns patterns) {
      return new Solved(patterns, Optional.empty());
    }

    static Solved by(
        CoupledModel model, OperatingPoint point, ArrayState state, RunControl control) {
      Layout layout = point.layout(state.layout());
      CoupledModel.Solution solution = model.solve(layout, control);
      PointPatterns patterns = new PointPatterns(point, solution.patterns().of(state.tuned()));
      return solution.patterns().basis() == Basis.IDEAL_ELEMENT
          ? fixed(patterns)
          : new Solved(patterns, Optional.of(CouplingJacobian.of(solution, layout)));
    }

    static Solved by(
        PlanarModel model,
        OperatingPoint point,
        ArrayState state,
        AngleGrid grid,
        RunControl control) {
      PlanarModel.Solution solution = model.solve(point.layout(state.layout()), control);
      return new Solved(
          new PointPatterns(point, solution.cut(grid)), Optional.of(CouplingJacobian.of(solution)));
    }

    PatternSet patterns() {
      return result.patterns();
    }

    /** The same with another field and S matrix, marked as a prediction. */
    PointPatterns predicted(
        ComplexMatrix field, boolean gainScaled, Optional<Scattering> scattering) {
      return result.map(
          own ->
              new PatternSet(
                  own.layout(),
                  field,
                  gainScaled,
                  scattering,
                  Basis.SURROGATE,
                  own.solver(),
                  own.tuned(),
                  own.plane()));
    }
  }

  default List<PointPatterns> patterns(ArrayState state) {
    return solve(state).stream().map(Solved::result).toList();
  }

  static FieldModel frozen(List<PointPatterns> patterns) {
    List<Solved> solved = patterns.stream().map(Solved::fixed).toList();
    return state -> solved;
  }

  /** Every element has the mean of these patterns. */
  static FieldModel mean(List<PointPatterns> patterns) {
    return frozen(patterns.stream().map(each -> each.map(PatternSet::mean)).toList());
  }
}
