package org.spacetaper.synthesis;

import java.util.Optional;
import org.spacetaper.array.Basis;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PatternSource;
import org.spacetaper.support.RunControl;

/** Gives the patterns that a search works with: computed, held fixed, or corrected. */
@FunctionalInterface
interface FieldModel {
  Solved solve(Layout layout);

  /** Patterns, and how they change as elements move unless they are taken to stay the same. */
  record Solved(PatternSet patterns, Optional<Coupling> coupling) {}

  static FieldModel frozen(PatternSet patterns) {
    return layout -> new Solved(patterns, Optional.empty());
  }

  static FieldModel of(PatternSource source, RunControl control) {
    return layout -> new Solved(source.patterns(layout, control), Optional.empty());
  }

  static FieldModel exact(CoupledModel model, RunControl control) {
    return layout -> {
      CoupledModel.Solution solution = model.solve(layout, control);
      boolean ideal = solution.patterns().basis() == Basis.IDEAL_ELEMENT;
      return new Solved(
          solution.patterns(),
          ideal ? Optional.empty() : Optional.of(Coupling.of(solution, layout)));
    };
  }
}
