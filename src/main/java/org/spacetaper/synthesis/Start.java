package org.spacetaper.synthesis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PhaseTrim;

/** One start of the coupled scheme: a starting layout, and the descents that follow from it. */
final class Start {
  /** Beyond this many elements, solves are dear and the way is long: the mean pattern leads. */
  static final int LARGE = 64;

  /** Up to this many elements, a start with phase trim also tries the neighbouring optima. */
  private static final int SMALL = 32;

  private static final int TRIM_SHAKES = 4;
  private static final Patience POLISH = new Patience(150, 0.01);
  private static final Patience LARGE_POLISH = new Patience(80, 0.02);
  private static final Patience SCREENING = new Patience(400, 0.05);

  /** The share of a first start's work that the two-step scheme counts for. */
  private static final double TWO_STEP_SHARE = 0.25;

  private final Search search;
  private final CountedModel model;
  private final Seeds seeds;
  private final Trail trail;
  private final boolean large;
  private @Nullable Candidate best;

  /** What further descents begin at; unlike the best, it puts the limits of a trim first. */
  private @Nullable Candidate leader;

  private boolean converged = true;
  private int steps;

  Start(Search search, FieldModel model, int number, Trail trail) {
    this.search = search;
    this.model = new CountedModel(model);
    this.trail = trail;
    seeds = new Seeds(search, number);
    large = search.array().count() > LARGE;
  }

  /** The best so far, also after a failure. */
  Optional<Candidate> best() {
    return Optional.ofNullable(best);
  }

  int runs() {
    return model.runs();
  }

  /** False if the descent that found the best ran out of iterations. */
  boolean converged() {
    return converged;
  }

  /**
   * Runs the two-step scheme from the user's layout and goes on from its best, so is never worse.
   */
  void fromUsersLayout() {
    Trail published =
        new Relay(trail, 0, TWO_STEP_SHARE) {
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
      polish(screened(twoStep.layout()), PhaseTrim.NONE, false);
    }
    if (leader().equals(twoStep)) {
      polish(twoStep.layout(), PhaseTrim.NONE, false);
    }
    if (search.method().phaseTrim()) {
      finish(leader().layout());
    }
  }

  void fromTaper() {
    finish(large ? screened(seeds.taper()) : seeds.taper());
  }

  /** Shakes one of the good layouts, which come best first. */
  void fromOneOf(List<Layout> good) {
    finish(seeds.near(good.get(seeds.rank(good.size()))));
  }

  /** Takes over what an earlier run found. */
  void recall(StartStore.Finished finished) {
    search.control().checkpoint();
    visit(
        new Candidate(
            search.goal(),
            finished.layout(),
            finished.trim(),
            model.solve(finished.layout()).patterns()));
  }

  /** The nearest optimum for the layout's mean pattern. */
  private Layout screened(Layout layout) {
    search.control().checkpoint();
    FieldModel mean = FieldModel.frozen(model.solve(layout).patterns().mean());
    Descent descent = new Descent(search, search.freedom(), mean, layout, PhaseTrim.NONE, false);
    descent.run(SCREENING, candidate -> progress());
    return descent.best().layout();
  }

  private void finish(Layout layout) {
    boolean trims = search.method().phaseTrim();
    polish(layout, PhaseTrim.NONE, trims);
    int shakes = trims && search.array().count() <= SMALL ? TRIM_SHAKES : 0;
    for (int shake = 0; shake < shakes; shake++) {
      polish(seeds.near(leader().layout()), leader().trim(), true);
    }
  }

  private void polish(Layout layout, PhaseTrim trim, boolean trims) {
    if (best != null && best.meetsTarget()) {
      return;
    }
    Descent descent = new Descent(search, search.freedom(), model, layout, trim, trims);
    boolean ended =
        descent.run(
            large ? LARGE_POLISH : POLISH,
            candidate -> {
              visit(candidate);
              progress();
            });
    converged = descent.best().equals(best) ? ended : converged;
  }

  /** How many steps are to come is unknown; a few for each element are usual. */
  private void progress() {
    steps++;
    trail.progressed(1 - (1 - TWO_STEP_SHARE) * Math.exp(-(double) steps / search.array().count()));
  }

  private Candidate leader() {
    return Objects.requireNonNull(leader);
  }

  private void visit(Candidate candidate) {
    if (candidate.isAdmissible()) {
      keep(candidate);
      trail.computed(candidate);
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
