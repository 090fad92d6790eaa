package org.spacetaper.jobs.checks;

import java.util.Optional;
import java.util.OptionalDouble;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.em.BuiltInSolver;
import org.spacetaper.jobs.JobContext;
import org.spacetaper.jobs.simulators.PatternDifference;
import org.spacetaper.support.InputException;
import org.spacetaper.support.RunControl;
import org.spacetaper.support.SolverException;

/**
 * One layout by an external solver, beside the built-in solver's result.
 *
 * @param builtIn absent where the built-in solver has no model of the element
 */
public record Verification(Evaluation external, Optional<Evaluation> builtIn) {
  /**
   * Solves the external result's layout with the built-in solver, and steers it by the same phases.
   */
  public static Verification of(Evaluation external, JobContext context, RunControl control) {
    Layout layout = external.layout();
    return new Verification(
        external,
        builtInPatterns(context, layout, control)
            .map(own -> Evaluation.of(layout, own, external.beams(), external.trim())));
  }

  /**
   * The RMS difference of the built-in embedded patterns from the external ones, as a share, within
   * 60 degrees of broadside and after fitting one complex factor and the height of the phase
   * origin.
   */
  public OptionalDouble patternDifference() {
    return builtIn.stream()
        .mapToDouble(
            own ->
                PatternDifference.betweenSolvers(
                    own.patterns().sharedField(), external.patterns().sharedField()))
        .findFirst();
  }

  static Optional<PatternSet> builtInPatterns(
      JobContext context, Layout layout, RunControl control) {
    try {
      BuiltInSolver.check(context.element(), context.frequencyHz(), layout.count());
      control.reporter().status("Solving the same layout with the built-in solver");
      return Optional.of(
          BuiltInSolver.model(
                  context.element(), context.frequencyHz(), context.beams().grid(), control)
              .patterns(layout, control));
    } catch (InputException | SolverException e) {
      control.reporter().log("There is no built-in result to compare with. " + e.getMessage());
      return Optional.empty();
    }
  }
}
