package org.spacetaper.synthesis;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.spacetaper.array.Basis;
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
    return run(
        problem, sources, store, control, listener, Runtime.getRuntime().availableProcessors());
  }

  static Outcome run(
      Problem problem,
      Sources sources,
      StartStore store,
      RunControl control,
      SynthesisListener listener,
      int threads) {
    Search search = Search.of(problem, control);
    Journal journal =
        new Journal(control, listener, problem.method().type() == Method.Scheme.COUPLED);
    Scheme scheme = scheme(search, sources, new MultiStart.Resources(store, threads), journal);
    StopReason reason;
    Optional<String> failure = Optional.empty();
    try {
      reason = scheme.run();
      journal.progressed(1);
    } catch (CancellationException | SolverException e) {
      if (journal.best().isEmpty()) {
        throw e;
      }
      reason = e instanceof SolverException ? StopReason.FAILED : StopReason.CANCELLED;
      failure = e instanceof SolverException ? Optional.ofNullable(e.getMessage()) : failure;
    }
    Candidate best = journal.best().orElseThrow();
    boolean simulates = !(sources instanceof Sources.Fixed) && best.basis() != Basis.IDEAL_ELEMENT;
    return new Outcome(
        best.evaluation(), journal.history(), simulates ? scheme.runs() : 0, reason, failure);
  }

  private static Scheme scheme(
      Search search, Sources sources, MultiStart.Resources resources, Journal journal) {
    boolean coupled = search.method().type() == Method.Scheme.COUPLED;
    if (sources instanceof Sources.External external) {
      FieldModel solver = FieldModel.of(external.solver(), search.control());
      return coupled
          ? new CorrectedSearch(search, solver, external.surrogate(), resources, journal)
          : new PublishedScheme(
              search, solver, search.method().maxFullWaveRuns().orElse(Integer.MAX_VALUE), journal);
    }
    FieldModel model =
        sources instanceof Sources.BuiltIn builtIn
            ? FieldModel.exact(builtIn.model(), search.control())
            : FieldModel.frozen(((Sources.Fixed) sources).patterns());
    return coupled
        ? new MultiStart(search, model, resources, journal)
        : new PublishedScheme(search, model, Integer.MAX_VALUE, journal);
  }
}
