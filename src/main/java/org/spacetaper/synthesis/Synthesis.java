package org.spacetaper.synthesis;

import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Basis;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Benchmark;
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
    boolean roomy = problem.array().minSpacingWl() <= Benchmark.SPACING_WL;
    return run(
        problem, new SearchModels(sources, Optional.empty(), roomy), store, control, listener);
  }

  /** The same, with all that a design knows of its solver. */
  public static Outcome run(
      Problem problem,
      SearchModels models,
      StartStore store,
      RunControl control,
      SynthesisListener listener) {
    return run(
        problem, models, store, control, listener, Runtime.getRuntime().availableProcessors());
  }

  static Outcome run(
      Problem problem,
      SearchModels models,
      StartStore store,
      RunControl control,
      SynthesisListener listener,
      int threads) {
    Search search = Search.of(problem, control);
    if (problem.beams().isAutomatic()) {
      search = search.with(search.objective().with(WidthLimits.of(models.benchmark(search))));
    }
    Sources sources = models.sources();
    SearchHistory history =
        new SearchHistory(control, listener, problem.method().type() == Method.Scheme.COUPLED);
    Scheme scheme = scheme(search, models, new MultiStart.Resources(store, threads), history);
    StopReason reason;
    Optional<String> failure = Optional.empty();
    try {
      reason = scheme.run();
      history.progressed(1);
    } catch (CancellationException | SolverException e) {
      if (history.best().isEmpty()) {
        throw e;
      }
      reason = e instanceof SolverException ? StopReason.FAILED : StopReason.CANCELLED;
      failure = e instanceof SolverException ? Optional.ofNullable(e.getMessage()) : failure;
    }
    int runs = scheme.runs();
    if (reason == StopReason.CANCELLED && sources instanceof Sources.BuiltIn) {
      runs += keepStepOne(search, models, history) ? 1 : 0;
    }
    Candidate best = history.best().orElseThrow();
    boolean simulates = !(sources instanceof Sources.Fixed) && best.basis() != Basis.IDEAL_ELEMENT;
    return new Outcome(
        best.evaluation(), history.iterations(), simulates ? runs : 0, reason, failure);
  }

  /** Solves the best layout of a stopped Step 1, whose work would else be lost; false if none. */
  private static boolean keepStepOne(Search search, SearchModels models, SearchHistory history) {
    Beams.Reference reference = search.objective().beams().reference();
    Optional<Layout> predicted =
        history.iterations().stream()
            .min(Comparator.comparingDouble(entry -> entry.sll().by(reference)))
            .filter(entry -> entry.iteration() > 0 && !entry.basis().isVerified())
            .map(Iteration::layout);
    if (predicted.isEmpty()
        || history.iterations().stream().anyMatch(entry -> entry.step() == 2)
        || Thread.currentThread().isInterrupted()) {
      return false;
    }
    ArrayState state = search.start().with(predicted.get());
    history.computed(
        search.candidate(
            state, models.solver(search.objective(), new RunControl()).patterns(state)));
    return true;
  }

  private static Scheme scheme(
      Search search, SearchModels models, MultiStart.Resources resources, SearchHistory history) {
    FieldModel solver = models.solver(search.objective(), search.control());
    boolean external = models.sources() instanceof Sources.External;
    if (search.method().type() != Method.Scheme.COUPLED) {
      int maxRuns =
          external
              ? search.method().maxFullWaveRuns().orElse(Integer.MAX_VALUE)
              : Integer.MAX_VALUE;
      return new PublishedScheme(search, solver, maxRuns, history);
    }
    return external
        ? new SurrogateSearch(
            search,
            solver,
            models.builtIn(search.objective(), search.control()),
            resources,
            history)
        : new MultiStart(search, solver, resources, history);
  }
}
