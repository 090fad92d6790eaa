package org.spacetaper.synthesis;

import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Basis;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Benchmark;
import org.spacetaper.array.Spec;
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
    return run(problem, SearchModels.of(sources, roomy), store, control, listener);
  }

  /** The same, with all that a design knows of its solver. */
  public static Outcome run(
      Problem problem,
      SearchModels models,
      StartStore store,
      RunControl control,
      SynthesisListener listener) {
    return run(problem, models, store, Optional.empty(), control, listener);
  }

  /** The same, where other computers may make the starts of a search on the built-in models. */
  public static Outcome run(
      Problem problem,
      SearchModels models,
      StartStore store,
      Optional<RemoteStarts> remote,
      RunControl control,
      SynthesisListener listener) {
    int cores = Runtime.getRuntime().availableProcessors();
    return run(
        problem,
        models,
        new MultiStart.Resources(store, cores, models.family(), remote),
        control,
        listener);
  }

  /** Makes one start of this problem's search, just as that search would itself. */
  public static StartStore.Finished start(
      Problem problem, SearchModels models, RemoteStarts.Order order, RunControl control) {
    Search search = searchOf(problem, models, control).from(order.origin());
    return MultiStart.alone(search, models.solver(search), models.family(), order);
  }

  private static Search searchOf(Problem problem, SearchModels models, RunControl control) {
    problem.method().tune().ifPresent(tuning -> tuning.corners(problem.element()));
    Search search = Search.of(problem, control);
    return problem.beams().isAutomatic()
        ? search.with(search.objective().withBenchmark(models.benchmark(search)))
        : search;
  }

  static Outcome run(
      Problem problem,
      SearchModels models,
      MultiStart.Resources resources,
      RunControl control,
      SynthesisListener listener) {
    Search search = searchOf(problem, models, control);
    SearchHistory history =
        new SearchHistory(control, listener, problem.method().type() == Method.Scheme.COUPLED);
    Scheme scheme = scheme(search, models, resources, history);
    StopReason reason;
    Optional<String> failure = Optional.empty();
    try {
      reason = scheme.run();
      reason = finish(search, models, history, reason);
      history.progressed(1);
    } catch (CancellationException | SolverException e) {
      if (history.best().isEmpty()) {
        throw e;
      }
      reason = e instanceof SolverException ? StopReason.FAILED : StopReason.CANCELLED;
      failure = e instanceof SolverException ? Optional.ofNullable(e.getMessage()) : failure;
    }
    int runs = scheme.runs();
    // What is left to do is short, and must not stop where the search was stopped.
    Search unstoppable = search.with(new RunControl());
    if (reason == StopReason.CANCELLED && models.isBuiltIn()) {
      runs += keepStepOne(unstoppable, models, history) ? 1 : 0;
    }
    if (reason == StopReason.CANCELLED || reason == StopReason.FAILED) {
      finishInHaste(unstoppable, models, history);
    }
    Candidate best = history.best().orElseThrow();
    boolean simulates =
        models.speed() != SearchModels.Speed.FIXED && best.basis() != Basis.IDEAL_ELEMENT;
    return new Outcome(
        best.evaluation(), history.iterations(), simulates ? runs : 0, reason, failure);
  }

  /** Judges the best on all frequencies of a specification, and chooses its shifter states. */
  private static StopReason finish(
      Search search, SearchModels models, SearchHistory history, StopReason reason) {
    Optional<Spec> spec = search.problem().spec();
    if (spec.isEmpty()) {
      return reason;
    }
    Candidate best = onAllFrequencies(search, models, history.best().orElseThrow());
    history.restarted(best);
    if (spec.get().shifter().isPresent()) {
      search.control().reporter().status("Choosing the phase shifters' states");
      best =
          search
              .with(search.objective().withoutRoom())
              .candidate(BeamPhases.onStates(search, best), best.patterns());
      history.restarted(best);
    }
    return reason == StopReason.TARGET && !best.meetsTarget() ? StopReason.CONVERGED : reason;
  }

  /** The same for a search that has ended early, whose phases are only rounded. */
  private static void finishInHaste(Search search, SearchModels models, SearchHistory history) {
    Optional<Spec> spec = search.problem().spec();
    if (spec.isPresent() && !Thread.currentThread().isInterrupted()) {
      Candidate best = onAllFrequencies(search, models, history.best().orElseThrow());
      history.restarted(
          search.candidate(spec.get().realised(best.state(), best.beams()), best.patterns()));
    }
  }

  private static Candidate onAllFrequencies(Search search, SearchModels models, Candidate best) {
    Search whole = search.with(search.objective().withCases(search.problem().checkPoints()));
    return models.isBuiltIn() && best.cases().size() < whole.objective().cases().size()
        ? whole.solve(best.state(), models.builtIn(whole))
        : best;
  }

  /** Solves the best layout of a stopped Step 1, whose work would else be lost; false if none. */
  private static boolean keepStepOne(Search search, SearchModels models, SearchHistory history) {
    Beams.Reference reference = search.objective().beams().reference();
    Optional<ArrayState> predicted =
        history.iterations().stream()
            .min(Comparator.comparingDouble(entry -> entry.sll().by(reference)))
            .filter(entry -> entry.iteration() > 0 && !entry.basis().isVerified())
            .map(Iteration::state);
    if (predicted.isEmpty()
        || history.iterations().stream().anyMatch(entry -> entry.step() == 2)
        || Thread.currentThread().isInterrupted()) {
      return false;
    }
    history.computed(search.solve(predicted.get(), models.solver(search)));
    return true;
  }

  private static Scheme scheme(
      Search search, SearchModels models, MultiStart.Resources resources, SearchHistory history) {
    FieldModel solver = models.solver(search);
    boolean external = models.speed() == SearchModels.Speed.EXTERNAL;
    if (search.method().type() != Method.Scheme.COUPLED) {
      int maxRuns =
          external
              ? search.method().maxFullWaveRuns().orElse(Integer.MAX_VALUE)
              : Integer.MAX_VALUE;
      return new PublishedScheme(search, solver, maxRuns, history);
    }
    return external
        ? new SurrogateSearch(
            search, solver, models.family().map(any -> models::builtIn), resources, history)
        : new QuickSearch(search, models::solver, resources, history);
  }
}
