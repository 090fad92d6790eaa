package org.spacetaper.support;

import java.util.concurrent.CancellationException;

/** Lets one thread pause or stop work on others, and carries that work's {@link Reporter}. */
public final class RunControl {
  private final Reporter reporter;
  private final Gate gate;

  private static final class Gate {
    volatile boolean cancelled;
    volatile boolean paused;
    long pausedSince;
    long pausedNanos;
  }

  /** A control that reports to nobody. */
  public RunControl() {
    this(Reporter.SILENT);
  }

  public RunControl(Reporter reporter) {
    this(reporter, new Gate());
  }

  private RunControl(Reporter reporter, Gate gate) {
    this.reporter = reporter;
    this.gate = gate;
  }

  /** A control that pauses and stops together with this one, for a part of its work. */
  public RunControl reportingTo(Reporter other) {
    return new RunControl(other, gate);
  }

  public Reporter reporter() {
    return reporter;
  }

  public boolean isCancelled() {
    return gate.cancelled;
  }

  public boolean isPaused() {
    return gate.paused;
  }

  /** Makes the next checkpoint throw, also one that is waiting in a pause. */
  public void cancel() {
    synchronized (gate) {
      gate.cancelled = true;
      resume();
    }
  }

  /** Makes checkpoints wait until {@link #resume} or {@link #cancel}. */
  public void pause() {
    synchronized (gate) {
      if (!gate.paused && !gate.cancelled) {
        gate.paused = true;
        gate.pausedSince = System.nanoTime();
      }
    }
  }

  public void resume() {
    synchronized (gate) {
      if (gate.paused) {
        gate.pausedNanos += System.nanoTime() - gate.pausedSince;
        gate.paused = false;
      }
      gate.notifyAll();
    }
  }

  /** A clock in seconds that stands still during pauses. Only differences have a meaning. */
  public double clockSeconds() {
    synchronized (gate) {
      return ((gate.paused ? gate.pausedSince : System.nanoTime()) - gate.pausedNanos) / 1e9;
    }
  }

  /**
   * Called by the work between its units; waits while paused.
   *
   * @throws CancellationException once cancelled or interrupted
   */
  public void checkpoint() {
    if (gate.paused) {
      awaitResume();
    }
    if (gate.cancelled || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Stopped");
    }
  }

  private void awaitResume() {
    synchronized (gate) {
      try {
        while (gate.paused) {
          gate.wait();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
