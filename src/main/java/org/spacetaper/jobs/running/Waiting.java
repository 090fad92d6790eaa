package org.spacetaper.jobs.running;

import java.util.concurrent.CancellationException;
import org.spacetaper.support.RunControl;

/** Sleeping between two looks at something outside this program. */
public final class Waiting {
  private static final long SLICE_MS = 50;

  private Waiting() {}

  /**
   * Sleeps, also while the run is paused.
   *
   * @throws CancellationException soon after the control is cancelled
   */
  public static void sleep(long millis, RunControl control) {
    try {
      for (long left = millis; left > 0 && !control.isCancelled(); left -= SLICE_MS) {
        Thread.sleep(Math.min(left, SLICE_MS));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    if (control.isCancelled() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Stopped");
    }
  }

  /** A clock in seconds that never jumps. */
  public static double now() {
    return System.nanoTime() / 1e9;
  }
}
