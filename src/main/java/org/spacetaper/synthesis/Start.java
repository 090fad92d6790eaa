package org.spacetaper.synthesis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PhaseTrim;

/** One start of the coupled scheme: a starting layout, and the descents that follow from it. */
final class Start {
  /** Beyond this many elements, solves are dear and the way is long: the mean pattern leads. */
  static final int LARGE = 64;

  /**
   * Up to this many elements, a start also tries other optima, unless its level is the published
   * one.
   */
  private static final int SMALL = 32;

  /**
   * How many neighbouring optima it tries; and without a trim, whose optima lie closer, how many
   * other tapers. With neither a trim nor a specification, one of each is enough.
   */
  private static final int MORE_TRIES = 4;

  /** Steps over a band are dear, so only the best of all starts is polished to the end. */
  private static final StoppingRule ROUGH_POLISH = new StoppingRule(80, 0.025);

  private static final StoppingRule POLISH = new StoppingRule(150, 0.01);
  private static final StoppingRule LARGE_POLISH = new StoppingRule(80, 0.02);
  private static final StoppingRule SCREENING = new StoppingRule(400, 0.05);

  /** The share of a first start's work that the two-step scheme counts for. */
  private static final double TWO_STEP_SHARE = 0.25;

  private final Search search;
  private final CountedModel model;
  private final StartingLayouts layouts;
  private final SearchObserver observer;
  private final boolean large;
  private @Nullable Candidate best;

  /** What further descents begin at; unlike the best, it puts the limits of a trim first. */
  private @Nullable Candidate leader;

  private TrustRegionDescent.Ending ending = TrustRegionDescent.Ending.CONVERGED;
  private int steps;

  Start(Search search, FieldModel model, int number, SearchObserver observer) {
    this.search = search;
    this.model = new CountedModel(model);
    this.observer = observer;
    layouts = new StartingLayouts(search, number);
    large = search.array().count() > LARGE;
  }

  /** The best so far, also after a failure. */
  Optional<Candidate> best() {
    return Optional.ofNullable(best);
  }

  int runs() {
    return model.runs();
  }

  /** How the descent that found the best ended. */
  TrustRegionDescent.Ending ending() {
    return ending;
  }

  /**
   * Runs the two-step scheme from the user's layout and goes on from its best, so is never worse.
   */
  void fromUsersLayout() {
    if (search.start().tuned().isPresent()) {
      // The two-step scheme has run already, before the element was tuned.
      finish(search.start());
      return;
    }
    SearchObserver published =
        new StageObserver(observer, 0, TWO_STEP_SHARE) {
          @Override
          public void offer(Candidate candidate) {
            keep(candidate);
            super.offer(candidate);
          }

          @Override
          public void computed(Candidate candidate) {
            visit(candidate);
          }
        };
    new PublishedScheme(search, model, Integer.MAX_VALUE, published).run();
    Candidate twoStep = leader();
    if (large && !twoStep.meetsTarget()) {
      polish(screened(twoStep.layout()), false);
    }
    if (leader().equals(twoStep)) {
      polish(twoStep.state(), false);
    }
    if (search.method().phaseTrim()) {
      finish(leader().state().with(PhaseTrim.NONE));
    }
  }

  void fromTaper() {
    finish(large ? screened(layouts.taper()) : untrimmed(layouts.taper()));
  }

  /** Shakes one of the good layouts, which come best first. */
  void fromOneOf(List<Layout> good) {
    finish(untrimmed(layouts.near(good.get(layouts.rank(good.size())))));
  }

  /** Takes over what an earlier run found. */
  void recall(StartStore.Finished finished) {
    visit(search.solve(search.start().with(finished.layout()).with(finished.trim()), model));
  }

  /** The nearest optimum for the layout's mean pattern. */
  private ArrayState screened(Layout layout) {
    search.control().checkpoint();
    ArrayState state = untrimmed(layout);
    TrustRegionDescent descent =
        new TrustRegionDescent(
            search,
            search.blocks(false, search.feasible()),
            FieldModel.mean(model.patterns(state)),
            state);
    descent.run(SCREENING, candidate -> progress());
    return descent.best().state();
  }

  private void finish(ArrayState state) {
    boolean trims = search.method().phaseTrim();
    polish(state, trims);
    boolean explores = search.array().count() <= SMALL && (trims || search.objective().exact());
    int tries = !explores ? 0 : trims || hasSpec() ? MORE_TRIES : 1;
    for (int taper = 0; !trims && taper < tries; taper++) {
      polish(untrimmed(layouts.taper()), false);
    }
    for (int shake = 0; shake < tries; shake++) {
      polish(leader().state().with(layouts.near(leader().layout())), trims);
    }
  }

  private void polish(ArrayState state, boolean trims) {
    if (best != null && best.meetsTarget()) {
      return;
    }
    TrustRegionDescent descent =
        new TrustRegionDescent(search, search.blocks(trims, search.feasible()), model, state);
    TrustRegionDescent.Ending ended =
        descent.run(
            large ? LARGE_POLISH : hasSpec() ? ROUGH_POLISH : POLISH,
            candidate -> {
              visit(candidate);
              progress();
            });
    ending = best != null && descent.best().state().equals(best.state()) ? ended : ending;
  }

  /** How many steps are to come is unknown; a few for each element are usual. */
  private void progress() {
    steps++;
    observer.progressed(
        1 - (1 - TWO_STEP_SHARE) * Math.exp(-(double) steps / search.array().count()));
  }

  private ArrayState untrimmed(Layout layout) {
    return search.start().with(layout).with(PhaseTrim.NONE);
  }

  private boolean hasSpec() {
    return search.problem().spec().isPresent();
  }

  private Candidate leader() {
    return Objects.requireNonNull(leader);
  }

  private void visit(Candidate candidate) {
    if (candidate.isAdmissible()) {
      keep(candidate);
      observer.computed(candidate);
    }
  }

  private void keep(Candidate candidate) {
    if (best == null || candidate.isLowerThan(best)) {
      best = candidate;
    }
    if (leader == null || candidate.isBetterThan(leader)) {
      leader = candidate;
    }
  }
}
