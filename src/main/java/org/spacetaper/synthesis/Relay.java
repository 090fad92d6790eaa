package org.spacetaper.synthesis;

/** Passes a part's candidates on, and its progress as a stretch of the whole. */
class Relay implements Trail {
  private final Trail trail;
  private final double from;
  private final double to;

  Relay(Trail trail, double from, double to) {
    this.trail = trail;
    this.from = from;
    this.to = to;
  }

  @Override
  public void offer(Candidate candidate) {
    trail.offer(candidate);
  }

  @Override
  public void predicted(Candidate candidate) {
    trail.predicted(candidate);
  }

  @Override
  public void computed(Candidate candidate) {
    trail.computed(candidate);
  }

  @Override
  public void progressed(double fraction) {
    trail.progressed(from + fraction * (to - from));
  }
}
