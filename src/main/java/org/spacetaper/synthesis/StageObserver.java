package org.spacetaper.synthesis;

/** Passes a part's candidates on, and its progress as a stretch of the whole. */
class StageObserver implements SearchObserver {
  private final SearchObserver observer;
  private final double from;
  private final double to;

  StageObserver(SearchObserver observer, double from, double to) {
    this.observer = observer;
    this.from = from;
    this.to = to;
  }

  @Override
  public void offer(Candidate candidate) {
    observer.offer(candidate);
  }

  @Override
  public void predicted(Candidate candidate) {
    observer.predicted(candidate);
  }

  @Override
  public void computed(Candidate candidate) {
    observer.computed(candidate);
  }

  @Override
  public void restarted(Candidate candidate) {
    observer.restarted(candidate);
  }

  @Override
  public void progressed(double fraction) {
    observer.progressed(from + fraction * (to - from));
  }
}
