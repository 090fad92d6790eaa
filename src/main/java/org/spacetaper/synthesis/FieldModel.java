package org.spacetaper.synthesis;

import java.util.List;
import java.util.Optional;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Basis;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.support.RunControl;

/** Gives the patterns that a search works with: computed, held fixed, or corrected. */
@FunctionalInterface
interface FieldModel {
  /** One entry for each case of the search. */
  List<Solved> solve(ArrayState state);

  /** Patterns, and how they change with the state unless they are taken to stay the same. */
  record Solved(PatternSet patterns, Optional<CouplingJacobian> coupling) {
    static Solved fixed(PatternSet patterns) {
      return new Solved(patterns, Optional.empty());
    }

    static Solved by(CoupledModel model, Layout layout, RunControl control) {
      CoupledModel.Solution solution = model.solve(layout, control);
      return solution.patterns().basis() == Basis.IDEAL_ELEMENT
          ? fixed(solution.patterns())
          : new Solved(solution.patterns(), Optional.of(CouplingJacobian.of(solution, layout)));
    }
  }

  default List<PatternSet> patterns(ArrayState state) {
    return solve(state).stream().map(Solved::patterns).toList();
  }

  static FieldModel frozen(List<PatternSet> patterns) {
    List<Solved> solved = patterns.stream().map(Solved::fixed).toList();
    return state -> solved;
  }

  /** Every element has the mean of these patterns. */
  static FieldModel mean(List<PatternSet> patterns) {
    return frozen(patterns.stream().map(PatternSet::mean).toList());
  }
}
