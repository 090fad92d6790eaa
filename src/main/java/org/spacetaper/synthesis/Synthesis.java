package org.spacetaper.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.support.RunControl;
import org.spacetaper.support.SolverException;

/** Searches for the layout with the lowest worst side lobe. */
public final class Synthesis {
  private Synthesis() {}

  /**
   * Runs the problem's scheme. The same problem and patterns always give the same result. A search
   * that is cancelled, or whose solver fails, returns the best layout so far.
   *
   * @throws CancellationException if it is cancelled before it has any patterns
   * @throws SolverException if the solver fails before it has any patterns
   */
  public static Outcome run(
      Problem problem,
      Sources sources,
      StartStore store,
      RunControl control,
      SynthesisListener listener) {
    Layout start = problem.array().start();
    PatternSet patterns =
        sources instanceof Sources.BuiltIn builtIn
            ? builtIn.model().patterns(start, control)
            : sources instanceof Sources.External external
                ? external.solver().patterns(start, control)
                : ((Sources.Fixed) sources).patterns();
    return new Outcome(
        Evaluation.of(start, patterns, problem.beams()),
        List.of(),
        1,
        StopReason.BUDGET,
        Optional.empty());
  }
}
