package org.spacetaper.synthesis;

import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.spacetaper.array.Basis;
import org.spacetaper.array.Beams;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Layout;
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
    int runs = scheme.runs();
    if (reason == StopReason.CANCELLED && sources instanceof Sources.BuiltIn builtIn) {
      runs += keepStepOne(search, builtIn.model(), journal) ? 1 : 0;
    }
    Candidate best = journal.best().orElseThrow();
    boolean simulates = !(sources instanceof Sources.Fixed) && best.basis() != Basis.IDEAL_ELEMENT;
    return new Outcome(best.evaluation(), journal.history(), simulates ? runs : 0, reason, failure);
  }

  /** Solves the best layout of a stopped Step 1, whose work would else be lost; false if none. */
  private static boolean keepStepOne(Search search, CoupledModel model, Journal journal) {
    Beams.Reference reference = search.goal().beams().reference();
    Optional<Layout> predicted =
        journal.history().stream()
            .min(Comparator.comparingDouble(entry -> entry.sll().by(reference)))
            .filter(entry -> entry.iteration() > 0 && !entry.basis().isVerified())
            .map(Iteration::layout);
    if (predicted.isEmpty()
        || journal.history().stream().anyMatch(entry -> entry.step() == 2)
        || Thread.currentThread().isInterrupted()) {
      return false;
    }
    journal.computed(search.candidate(predicted.get(), model.solve(predicted.get()).patterns()));
    return true;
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
