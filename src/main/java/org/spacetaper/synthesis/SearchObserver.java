package org.spacetaper.synthesis;

/** Receives the candidates on a search's way. */
interface SearchObserver {
  /** Ignores everything. */
  SearchObserver NONE = new SearchObserver() {};

  /** A candidate for the result that is no iteration of its own. */
  default void offer(Candidate candidate) {}

  /** An iteration of Step 1. */
  default void predicted(Candidate candidate) {}

  /** An iteration of Step 2. */
  default void computed(Candidate candidate) {}

  /** The objective has become stricter; this is the best so far, judged anew. */
  default void restarted(Candidate candidate) {}

  /** The share of this part's work that is done. */
  default void progressed(double fraction) {}
}
