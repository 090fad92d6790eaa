package org.spacetaper.synthesis;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.PointPatterns;

/**
 * The whole coupled scheme on a quick model: it tunes the element, makes many starts, tunes again,
 * and then adds the frequencies at which the result turns out to be worse than it seemed.
 */
final class QuickSearch implements Scheme {
  /** A frequency joins the search where its level is this much above that of the others. */
  private static final double NOTICEABLE_DB = 0.005;

  /** Before the starts, tuning ends where a round promises less than this. */
  private static final double ROUGHLY_DB = 0.15;

  private static final double FIRST_REACH = 0.15;
  private static final double LATER_REACH = 0.06;
  private static final StoppingRule REPAIR = new StoppingRule(100, 0.005);

  /** The shares of the work that are done before and after the starts, where there is more. */
  private static final double BEFORE_STARTS = 0.15;

  private static final double AFTER_STARTS = 0.8;

  private final Function<Search, FieldModel> models;
  private final MultiStart.Resources resources;
  private final SearchObserver observer;
  private final AtomicInteger runs = new AtomicInteger();
  private Search search;
  private @Nullable MultiStart starts;
  private @Nullable Candidate best;

  /** Takes the maker of a model for the cases of a search. */
  QuickSearch(
      Search search,
      Function<Search, FieldModel> models,
      MultiStart.Resources resources,
      SearchObserver observer) {
    this.search = search;
    this.models = models;
    this.resources = resources;
    this.observer =
        new StageObserver(observer, 0, 1) {
          @Override
          public void computed(Candidate candidate) {
            if (candidate.isAdmissible()) {
              best = best == null || candidate.isLowerThan(best) ? candidate : best;
              super.computed(candidate);
            }
          }
        };
  }

  @Override
  public int runs() {
    return runs.get() + (starts == null ? 0 : starts.runs());
  }

  @Override
  public StopReason run() {
    boolean tunes = search.method().tunes();
    if (tunes) {
      ElementTuner tuner = new ElementTuner(search, counted(search), search.feasible());
      search = search.from(tuner.inRange(search.start()));
      new PublishedScheme(
              search,
              counted(search),
              Integer.MAX_VALUE,
              new StageObserver(observer, 0, BEFORE_STARTS / 2))
          .run();
      search.control().reporter().status("Tuning the element");
      search =
          search.from(
              tuner.approach(best().state(), FIRST_REACH, ROUGHLY_DB, observer::computed).state());
    }
    boolean more = tunes || search.problem().spec().isPresent();
    starts =
        new MultiStart(
            search,
            models.apply(search),
            resources,
            new StageObserver(observer, tunes ? BEFORE_STARTS : 0, more ? AFTER_STARTS : 1));
    StopReason reason = starts.run();
    if (tunes && reason != StopReason.TARGET) {
      search.control().reporter().status("Tuning the element again");
      improve(best().state());
    } else if (more && reason != StopReason.TARGET) {
      repair();
    }
    while (addWorstFrequency()) {
      repair();
    }
    return reason == StopReason.TARGET && !best().meetsTarget()
        ? StopReason.CONVERGED
        : best().meetsTarget() ? StopReason.TARGET : reason;
  }

  /** Checks the best on the frequencies that the search has not used; false if none is worse. */
  private boolean addWorstFrequency() {
    List<OperatingPoint> used = best().patterns().stream().map(PointPatterns::point).toList();
    List<OperatingPoint> unused =
        search.problem().checkPoints().stream().filter(point -> !used.contains(point)).toList();
    if (used.size() == 1 || unused.isEmpty()) {
      return false;
    }
    search.control().reporter().status("Checking " + unused.size() + " more frequencies");
    Candidate before = best();
    Optional<Candidate> worst =
        counted(search.with(search.objective().withCases(unused))).patterns(before.state()).stream()
            .filter(other -> !used.contains(other.point()))
            .map(
                other ->
                    search.candidate(
                        before.state(),
                        Stream.concat(before.patterns().stream(), Stream.of(other)).toList()))
            .max(Comparator.comparingDouble(Candidate::scoreDb))
            .filter(wider -> wider.scoreDb() > before.scoreDb() + NOTICEABLE_DB);
    worst.ifPresent(
        wider -> {
          search =
              search.with(
                  search
                      .objective()
                      .withCases(wider.patterns().stream().map(PointPatterns::point).toList()));
          best = wider;
          observer.restarted(wider);
        });
    return worst.isPresent();
  }

  private void repair() {
    new TrustRegionDescent(
            search,
            search.blocks(search.method().phaseTrim(), search.feasible()),
            counted(search),
            best().state())
        .run(REPAIR, observer::computed);
    if (search.method().tunes() && best().miss() > 0) {
      improve(best().state());
    }
  }

  private void improve(ArrayState from) {
    new ElementTuner(search, counted(search), search.feasible())
        .tune(from, LATER_REACH, observer::computed);
  }

  private FieldModel counted(Search of) {
    FieldModel model = models.apply(of);
    return state -> {
      runs.incrementAndGet();
      return model.solve(state);
    };
  }

  private Candidate best() {
    return Objects.requireNonNull(best);
  }
}
