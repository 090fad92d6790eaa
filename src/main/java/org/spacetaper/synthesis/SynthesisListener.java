package org.spacetaper.synthesis;

import org.spacetaper.array.Evaluation;

/** Follows a search. Calls come one at a time and in order, on a thread of the search. */
public interface SynthesisListener {
  /** Ignores everything. */
  SynthesisListener NONE = new SynthesisListener() {};

  /** A new entry of the history, with its beams. */
  default void iterated(Iteration iteration, Evaluation evaluation) {}

  /** The estimated share of the work that is done, from 0 to 1. */
  default void progressed(double fraction) {}
}
