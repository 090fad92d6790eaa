package org.spacetaper.synthesis;

/** One way to search. It hands what it finds to a {@link SearchObserver}. */
interface Scheme {
  StopReason run();

  /** How many layouts it has had solved, also after {@link #run} has thrown. */
  int runs();
}
