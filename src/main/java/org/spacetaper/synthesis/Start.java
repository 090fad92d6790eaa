package org.spacetaper.synthesis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PhaseTrim;

/**
 * One start of the coupled scheme: the descents from some starting layouts, and the best of them.
 */
abstract sealed class Start permits LineStart, PlaneStart {
  /** The share of a start's work that its way to a first layout counts for. */
  static final double APPROACH_SHARE = 0.25;

  final Search search;
  final CountedModel model;
  final SearchObserver observer;
  private @Nullable Candidate best;

  /** What further descents begin at; unlike the best, it puts the limits of a trim first. */
  private @Nullable Candidate leader;

  private TrustRegionDescent.Ending ending = TrustRegionDescent.Ending.CONVERGED;
  private int steps;

  Start(Search search, FieldModel model, SearchObserver observer) {
    this.search = search;
    this.model = new CountedModel(model);
    this.observer = observer;
  }

  /** Each start has a stream of its own, which depends on nothing but the seed and its number. */
  static SplittableRandom randomOf(Search search, int number) {
    return new SplittableRandom(new SplittableRandom(search.method().seed()).nextLong() + number)
        .split();
  }

  /** Begins at the user's layout, so that the result is never worse than that. */
  abstract void fromUsersLayout();

  /** Begins at a new random layout. */
  abstract void afresh();

  /** Shakes one of the good layouts, which come best first. */
  abstract void fromOneOf(List<Layout> good);

  /** Whether repeating this start takes so little that it need not be recalled. */
  abstract boolean isQuick();

  /** Takes over what an earlier run found. */
  void recall(StartStore.Finished finished) {
    visit(search.solve(search.start().with(finished.layout()).with(finished.trim()), model));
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

  void polish(ArrayState state, boolean trims, StoppingRule stopping) {
    if (isOnTarget()) {
      return;
    }
    TrustRegionDescent descent =
        new TrustRegionDescent(search, search.blocks(trims, search.feasible()), model, state);
    TrustRegionDescent.Ending ended =
        descent.run(
            stopping,
            candidate -> {
              visit(candidate);
              progress();
            });
    ending = best != null && descent.best().state().equals(best.state()) ? ended : ending;
  }

  /** How many steps are to come is unknown; a few for each element are usual. */
  void progress() {
    steps++;
    observer.progressed(
        1 - (1 - APPROACH_SHARE) * Math.exp(-(double) steps / search.array().count()));
  }

  boolean isOnTarget() {
    return best != null && best.meetsTarget();
  }

  ArrayState untrimmed(Layout layout) {
    return search.start().with(layout).with(PhaseTrim.NONE);
  }

  boolean hasSpec() {
    return search.problem().spec().isPresent();
  }

  Candidate leader() {
    return Objects.requireNonNull(leader);
  }

  void visit(Candidate candidate) {
    if (candidate.isAdmissible()) {
      keep(candidate);
      observer.computed(candidate);
    }
  }

  void keep(Candidate candidate) {
    if (best == null || candidate.isLowerThan(best)) {
      best = candidate;
    }
    if (leader == null || candidate.isBetterThan(leader)) {
      leader = candidate;
    }
  }
}
