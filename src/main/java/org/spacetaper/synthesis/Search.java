package org.spacetaper.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Footprint;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PointPatterns;
import org.spacetaper.support.RunControl;

/**
 * What all parts of one search share.
 *
 * @param start where it begins; its element is that of all further starts
 */
record Search(
    Problem problem,
    Objective objective,
    VariableBlock feasible,
    ArrayState start,
    RunControl control) {
  static Search of(Problem problem, RunControl control) {
    return new Search(
        problem,
        Objective.of(problem),
        problem.array().isPlanar()
            ? FeasiblePlane.of(problem.array(), footprint(problem))
            : FeasibleLayouts.of(problem.array()),
        ArrayState.of(problem.array().start()),
        control);
  }

  private static Footprint footprint(Problem problem) {
    return Footprint.of(problem.element(), problem.frequencyHz());
  }

  /** The allowed layouts in which no element is further than a reach from an allowed anchor. */
  VariableBlock around(Layout anchor, double reachWl) {
    return array().isPlanar()
        ? FeasiblePlane.around(array(), footprint(problem), anchor, reachWl)
        : FeasibleLayouts.around(array(), anchor, reachWl);
  }

  Search with(Objective other) {
    return new Search(problem, other, feasible, start, control);
  }

  Search with(RunControl other) {
    return new Search(problem, objective, feasible, start, other);
  }

  Search from(ArrayState other) {
    return new Search(problem, objective, feasible, other, control);
  }

  ArraySpec array() {
    return problem.array();
  }

  Method method() {
    return problem.method();
  }

  /** The variables of a descent: those given and, with {@code trims}, the phases. */
  List<VariableBlock> blocks(boolean trims, VariableBlock... shared) {
    Stream<VariableBlock> phases =
        trims
            ? Stream.of(new PhaseBlock(objective.beams().count(), array().count()))
            : Stream.empty();
    return Stream.concat(Arrays.stream(shared), phases).toList();
  }

  Candidate candidate(ArrayState state, List<PointPatterns> patterns) {
    return new Candidate(objective, state, patterns);
  }

  Candidate solve(ArrayState state, FieldModel model) {
    control.checkpoint();
    return candidate(state, model.patterns(state));
  }
}
