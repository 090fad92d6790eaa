package org.spacetaper.synthesis;

import java.util.List;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.PatternSet;
import org.spacetaper.support.RunControl;

/** What all parts of one search share. */
record Search(Problem problem, Objective objective, FeasibleLayouts feasible, RunControl control) {
  static Search of(Problem problem, RunControl control) {
    return new Search(problem, Objective.of(problem), FeasibleLayouts.of(problem.array()), control);
  }

  Search with(Objective other) {
    return new Search(problem, other, feasible, control);
  }

  ArraySpec array() {
    return problem.array();
  }

  Method method() {
    return problem.method();
  }

  /** Where the search begins. */
  ArrayState start() {
    return ArrayState.of(array().start());
  }

  /** The variables of a descent: the positions in a region and, with {@code trims}, the phases. */
  List<VariableBlock> blocks(FeasibleLayouts region, boolean trims) {
    return trims
        ? List.of(region, new PhaseBlock(objective.beams().count(), array().count()))
        : List.of(region);
  }

  Candidate candidate(ArrayState state, List<PatternSet> patterns) {
    return new Candidate(objective, state, patterns);
  }

  Candidate solve(ArrayState state, FieldModel model) {
    control.checkpoint();
    return candidate(state, model.patterns(state));
  }
}
