package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.spacetaper.array.Basis;
import org.spacetaper.array.Evaluation;
import org.spacetaper.support.RunControl;

/** Keeps the history and the best candidate, and tells the listener. One thread at a time. */
final class SearchHistory implements SearchObserver {
  private final RunControl control;
  private final SynthesisListener listener;
  private final boolean bestSoFar;
  private final double began;
  private final List<Iteration> history = new ArrayList<>();
  private @Nullable Candidate best;
  private @Nullable Candidate lastLogged;
  private double progress;

  /** With {@code bestSoFar}, Step 2 lists only the candidates that improve on all before them. */
  SearchHistory(RunControl control, SynthesisListener listener, boolean bestSoFar) {
    this.control = control;
    this.listener = listener;
    this.bestSoFar = bestSoFar;
    began = control.clockSeconds();
  }

  Optional<Candidate> best() {
    return Optional.ofNullable(best);
  }

  List<Iteration> iterations() {
    return history;
  }

  @Override
  public void offer(Candidate candidate) {

    if (best == null) {
      // Refuses an array that radiates nothing toward a beam, before any step divides by its peak.
      candidate.evaluation();
      best = candidate;
    } else if (candidate.basis() != Basis.MEAN_PATTERN && replaces(candidate, best)) {
      best = candidate;
    }
  }

  /** Whatever the real solver says counts for more than its surrogate's best. */
  private static boolean replaces(Candidate candidate, Candidate held) {
    boolean guessed = candidate.basis() == Basis.SURROGATE;
    return guessed == (held.basis() == Basis.SURROGATE) ? candidate.isLowerThan(held) : !guessed;
  }

  @Override
  public void predicted(Candidate candidate) {
    offer(candidate);
    log(1, candidate);
  }

  /** An iteration of Step 1 that is listed only if it improves on all before it. */
  void predictedBest(Candidate candidate) {
    offer(candidate);
    if (!best().orElseThrow().equals(lastLogged)) {
      log(1, best().orElseThrow());
    }
  }

  @Override
  public void computed(Candidate candidate) {
    offer(candidate);
    Candidate shown = bestSoFar ? best().orElseThrow() : candidate;
    if (!shown.equals(lastLogged) || history.get(history.size() - 1).step() == 1) {
      log(2, shown);
    }
  }

  @Override
  public void restarted(Candidate candidate) {
    best = candidate;
    if (!candidate.equals(lastLogged)) {
      log(candidate.basis() == Basis.SURROGATE ? 1 : 2, candidate);
    }
  }

  @Override
  public void progressed(double fraction) {
    if (fraction > progress) {
      progress = Math.min(1, fraction);
      listener.progressed(progress);
    }
  }

  private void log(int step, Candidate candidate) {
    Iteration last = history.isEmpty() ? null : history.get(history.size() - 1);
    Evaluation evaluation = candidate.evaluation();
    Iteration iteration =
        new Iteration(
            step,
            last != null && last.step() == step ? last.iteration() + 1 : 0,
            candidate.layout(),
            candidate.state().trim(),
            evaluation.sll(),
            evaluation.basis(),
            control.clockSeconds() - began,
            OptionalDouble.of(evaluation.peakSideLobeDb()),
            candidate.state().tuned());
    history.add(iteration);
    lastLogged = candidate;
    listener.iterated(iteration, evaluation);
  }
}
