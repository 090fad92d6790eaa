package org.spacetaper.synthesis;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PhaseTrim;

/** One start of the coupled scheme: a starting layout, and the descents that follow from it. */
final class Start {
  /** Beyond this many elements the published scheme is too slow to be run on the way. */
  static final int LARGE = 100;

  private final Search search;
  private final CountedModel model;
  private final Seeds seeds;
  private final Trail trail;
  private @Nullable Candidate best;
  private boolean converged = true;

  Start(Search search, FieldModel model, int number, Trail trail) {
    this.search = search;
    this.model = new CountedModel(model);
    this.trail = trail;
    seeds = new Seeds(search, number);
  }

  /** The best so far, also after a failure. */
  Optional<Candidate> best() {
    return Optional.ofNullable(best);
  }

  int runs() {
    return model.runs();
  }

  /** False if the last descent ran out of iterations. */
  boolean converged() {
    return converged;
  }

  /** Runs the two-step scheme from the user's layout, and polishes the best that it has seen. */
  void fromUsersLayout() {
    Trail own =
        new Relay(trail, 0, 0.3) {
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
    new PublishedScheme(search, model, Integer.MAX_VALUE, own).run();
    polish(best().orElseThrow().layout(), PhaseTrim.NONE);
  }

  void fromTaper() {
    polish(seeds.taper(), PhaseTrim.NONE);
  }

  /** Shakes one of the good layouts, which come best first. */
  void fromOneOf(List<StartStore.Finished> good) {
    polish(seeds.near(good.get(seeds.rank(good.size())).layout()), PhaseTrim.NONE);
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

  private void polish(Layout layout, PhaseTrim trim) {
    Descent descent =
        new Descent(search, search.freedom(), model, layout, trim, search.method().phaseTrim());
    converged = descent.run(new Patience(100, 0.01), this::visit);
  }

  private void visit(Candidate candidate) {
    if (candidate.isAdmissible()) {
      keep(candidate);
      trail.computed(candidate);
    }
  }

  private void keep(Candidate candidate) {
    if (best == null || candidate.isBetterThan(best)) {
      best = candidate;
    }
  }
}
