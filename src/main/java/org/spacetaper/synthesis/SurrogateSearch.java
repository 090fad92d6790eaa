package org.spacetaper.synthesis;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Layout;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.array.PointPatterns;
import org.spacetaper.support.Numbers;

/**
 * The coupled scheme with a slow solver. Between two runs it optimises a quick model that agrees
 * with an earlier run, inside a trust region around that run's layout. The quick model is the
 * corrected surrogate or, without one, the run's own patterns held fixed.
 */
final class SurrogateSearch implements Scheme {
  static final int DEFAULT_RUNS = 6;

  private static final StoppingRule BETWEEN_RUNS = new StoppingRule(100, 0.002);

  /** A run is not spent on a layout that promises less than this. */
  private static final double LEAST_PROMISE_DB = 0.005;

  private static final double FIRST_REACH_WL = 0.08;

  private final Search search;
  private final CountedModel solver;
  private final Optional<Function<Search, FieldModel>> surrogate;
  private final MultiStart.Resources resources;
  private final SearchHistory history;
  private final int maxRuns;

  SurrogateSearch(
      Search search,
      FieldModel solver,
      Optional<Function<Search, FieldModel>> surrogate,
      MultiStart.Resources resources,
      SearchHistory history) {
    this.search = search;
    this.surrogate = surrogate;
    this.solver = new CountedModel(state -> completed(state, solver.solve(state)));
    this.resources = resources;
    this.history = history;
    maxRuns = search.method().maxFullWaveRuns().orElse(DEFAULT_RUNS);
  }

  @Override
  public int runs() {
    return solver.runs();
  }

  @Override
  public StopReason run() {
    Candidate anchor = surrogate.map(this::beginOnSurrogate).orElseGet(this::beginOnMeanPattern);
    double reach = FIRST_REACH_WL;
    while (!best().meetsTarget()) {
      if (runs() >= maxRuns) {
        return StopReason.BUDGET;
      }
      Candidate proposal = propose(anchor, reach);
      double promise = anchor.scoreDb() - proposal.scoreDb();
      boolean repairs = proposal.keepsTrimLimits() && !anchor.keepsTrimLimits();
      if ((promise < LEAST_PROMISE_DB && !repairs)
          || (proposal.layout().hasSameGaps(anchor.layout())
              && proposal.state().tuned().equals(anchor.state().tuned()))) {
        return StopReason.CONVERGED;
      }
      Candidate result = simulate(proposal);
      double share = (anchor.scoreDb() - result.scoreDb()) / promise;
      if (surrogate.isPresent()) {
        reach = resized(reach, distance(anchor.layout(), proposal.layout()), share);
        anchor = result.isBetterThan(anchor) ? result : anchor;
      } else {
        // Fixed patterns have the wrong slopes however short the step, so insisting on descent
        // would stall. As in the published scheme, the search goes on from a worse run too.
        reach *= share > 0 ? 1 : 0.7;
        anchor = result;
      }
    }
    return StopReason.TARGET;
  }

  /** Step 1 is the whole search on the surrogate, which costs no run. */
  private Candidate beginOnSurrogate(Function<Search, FieldModel> models) {
    SearchObserver predictions =
        new StageObserver(history, 0, 1.0 / (maxRuns + 1)) {
          @Override
          public void predicted(Candidate candidate) {}

          @Override
          public void computed(Candidate candidate) {
            history.predictedBest(candidate);
          }
        };
    new QuickSearch(
            search, cases -> Surrogate.uncorrected(models.apply(cases)), resources, predictions)
        .run();
    return simulate(best());
  }

  /** Step 1 works on the mean pattern of a first run at the user's layout. */
  private Candidate beginOnMeanPattern() {
    Candidate start = search.solve(search.start(), solver);
    history.offer(start);
    if (start.meetsTarget() || maxRuns == 1) {
      return record(start);
    }
    TrustRegionDescent descent =
        new TrustRegionDescent(
            search,
            search.blocks(false, search.feasible()),
            FieldModel.mean(start.patterns()),
            start.state());
    descent.run(new StoppingRule(search.method().step1Iterations(), 0.01), history::predicted);
    if (descent.best().layout().hasSameGaps(start.layout())) {
      return record(start);
    }
    Candidate first = simulate(descent.best());
    return first.isBetterThan(start) ? first : record(start);
  }

  private Candidate propose(Candidate anchor, double reach) {
    Search sameCases =
        search.with(
            search
                .objective()
                .withCases(anchor.patterns().stream().map(PointPatterns::point).toList()));
    FieldModel model =
        surrogate
            .map(
                models ->
                    Surrogate.corrected(models.apply(sameCases), anchor.state(), anchor.patterns()))
            .orElseGet(() -> FieldModel.frozen(anchor.patterns()));
    return search.method().tunes() && surrogate.isPresent()
        ? new ElementTuner(search, model, search.around(anchor.layout(), reach))
            .tune(anchor.state(), reach, candidate -> {})
        : descend(anchor, reach, model);
  }

  /**
   * Where the solver does not reach an edge of the band, the surrogate's guess stands in, so that
   * the search does not trade the band away for the frequencies that it sees.
   */
  private List<FieldModel.Solved> completed(ArrayState state, List<FieldModel.Solved> run) {
    DoubleSummaryStatistics known =
        run.stream()
            .mapToDouble(solved -> solved.result().point().frequencyHz())
            .summaryStatistics();
    List<OperatingPoint> missing =
        search.objective().cases().stream()
            .filter(
                point ->
                    point.frequencyHz() < known.getMin() || point.frequencyHz() > known.getMax())
            .toList();
    Stream<FieldModel.Solved> guessed =
        surrogate.filter(any -> !missing.isEmpty()).stream()
            .flatMap(
                models ->
                    Surrogate.uncorrected(
                        models.apply(search.with(search.objective().withCases(missing))))
                        .solve(state)
                        .stream());
    return Stream.concat(run.stream(), guessed).toList();
  }

  private Candidate simulate(Candidate proposal) {
    return record(search.solve(proposal.state(), solver));
  }

  /** Enters a run. Phases do not change the patterns, so they are trimmed anew without another. */
  private Candidate record(Candidate run) {
    Candidate result = run;
    if (search.method().phaseTrim()) {
      Candidate untrimmed = search.candidate(run.state().with(PhaseTrim.NONE), run.patterns());
      history.offer(untrimmed);
      Candidate trimmed = descend(run, 0, FieldModel.frozen(run.patterns()));
      result = trimmed.isBetterThan(untrimmed) ? trimmed : untrimmed;
    }
    history.computed(result);
    history.progressed((runs() + 1.0) / (maxRuns + 1));
    search
        .control()
        .reporter()
        .status(
            "Run "
                + runs()
                + " of at most "
                + maxRuns
                + " gave "
                + Numbers.fixed(result.levelDb(), 2)
                + " dB");
    return result;
  }

  private Candidate descend(Candidate from, double reach, FieldModel model) {
    VariableBlock region = search.around(from.layout(), reach);
    TrustRegionDescent descent =
        new TrustRegionDescent(
            search, search.blocks(search.method().phaseTrim(), region), model, from.state());
    if (descent.run(BETWEEN_RUNS, candidate -> {}) == TrustRegionDescent.Ending.BROKE_DOWN
        && descent.best().state().equals(from.state())) {
      throw TrustRegionDescent.Ending.breakdown();
    }
    return descent.best();
  }

  private Candidate best() {
    return history.best().orElseThrow();
  }

  /** The next reach, from the share of its promise that a move has kept. */
  private static double resized(double reach, double moved, double share) {
    if (share > 0.7) {
      return Math.max(reach, 1.5 * moved);
    }
    return share > 0.1 ? reach : moved * (share > 0 ? 0.7 : 0.4);
  }

  private static double distance(Layout a, Layout b) {
    return IntStream.range(0, a.count())
        .mapToDouble(
            n ->
                Math.max(
                    Math.abs(a.position(n) - b.position(n)),
                    Math.abs(a.positionY(n) - b.positionY(n))))
        .max()
        .orElseThrow();
  }
}
