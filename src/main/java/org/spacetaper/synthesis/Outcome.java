package org.spacetaper.synthesis;

import java.util.List;
import java.util.Optional;
import org.spacetaper.array.Evaluation;

/**
 * The end of a search.
 *
 * @param best the best layout whose patterns were computed for it; only where the search has none
 *     better than a prediction to offer, the best prediction, as its basis then tells
 * @param fullWaveRuns how many layouts the source simulated
 * @param failure the solver's message where the reason is {@link StopReason#FAILED}
 */
public record Outcome(
    Evaluation best,
    List<Iteration> history,
    int fullWaveRuns,
    StopReason reason,
    Optional<String> failure) {
  public Outcome {
    history = List.copyOf(history);
  }
}
