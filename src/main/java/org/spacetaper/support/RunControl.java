package org.spacetaper.support;

import java.util.concurrent.CancellationException;

/** Lets one thread pause or stop work on others, and carries that work's {@link Reporter}. */
public final class RunControl {
  private final Reporter reporter;
  private final Object lock = new Object();
  private volatile boolean cancelled;
  private volatile boolean paused;
  private long pausedSince;
  private long pausedNanos;

  /** A control that reports to nobody. */
  public RunControl() {
    this(Reporter.SILENT);
  }

  public RunControl(Reporter reporter) {
    this.reporter = reporter;
  }

  public Reporter reporter() {
    return reporter;
  }

  public boolean isCancelled() {
    return cancelled;
  }

  public boolean isPaused() {
    return paused;
  }

  /** Makes the next checkpoint throw, also one that is waiting in a pause. */
  public void cancel() {
    synchronized (lock) {
      cancelled = true;
      resume();
    }
  }

  /** Makes checkpoints wait until {@link #resume} or {@link #cancel}. */
  public void pause() {
    synchronized (lock) {
      if (!paused && !cancelled) {
        paused = true;
        pausedSince = System.nanoTime();
      }
    }
  }

  public void resume() {
    synchronized (lock) {
      if (paused) {
        pausedNanos += System.nanoTime() - pausedSince;
        paused = false;
      }
      lock.notifyAll();
    }
  }

  /** A clock in seconds that stands still during pauses. Only differences have a meaning. */
  public double clockSeconds() {
    synchronized (lock) {
      return ((paused ? pausedSince : System.nanoTime()) - pausedNanos) / 1e9;
    }
  }

  /**
   * Called by the work between its units; waits while paused.
   *
   * @throws CancellationException once cancelled or interrupted
   */
  public void checkpoint() {
    if (paused) {
      awaitResume();
    }
    if (cancelled || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Stopped");
    }
  }

  private void awaitResume() {
    synchronized (lock) {
      try {
        while (paused) {
          lock.wait();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
