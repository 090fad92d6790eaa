package org.spacetaper.analysis;

import org.spacetaper.em.BuiltInSolver;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Reporter;

/** How many trials run at once, and how long all of them will take. */
final class Pace {
  private static final int BATCH = 64;
  private static final double LONGEST_SECONDS = 24 * 3600;

  /** The first batch pays for compiling and for tables, so it tells nothing of the others. */
  private static final int BATCHES_BEFORE_ESTIMATE = 2;

  private final boolean planar;
  private final int trials;
  private final int batch;
  private final Reporter reporter;
  private double firstEnded;

  /**
   * @param frequencies at how many each trial is solved
   */
  Pace(Subject subject, int trials, int frequencies, Reporter reporter) {
    this.trials = trials;
    this.reporter = reporter;
    planar = subject.layout().isPlanar();
    batch = planar ? planarBatch(subject, frequencies) : BATCH;
  }

  private static int planarBatch(Subject subject, int frequencies) {
    double bytes =
        frequencies
            * BuiltInSolver.planarSolutionBytes(
                subject.element(),
                subject.frequencyHz(),
                subject.layout().count(),
                0.9 * subject.narrowestGapWl());
    Runtime machine = Runtime.getRuntime();
    double fitting = machine.maxMemory() / 4.0 / Math.max(1, bytes);
    return fitting < machine.availableProcessors()
        ? (int) Math.max(1, fitting)
        : 4 * machine.availableProcessors();
  }

  int batch() {
    return batch;
  }

  /**
   * Tells the reporter how long the trials of a plane still take.
   *
   * @throws InputException at the first estimate, if that is more than a day
   */
  void passed(int done, double clockSeconds) {
    if (done == batch) {
      firstEnded = clockSeconds;
    } else if (planar && done > batch && done < trials) {
      double each = (clockSeconds - firstEnded) / (done - batch);
      double left = each * (trials - done);
      if (done == BATCHES_BEFORE_ESTIMATE * batch && left > LONGEST_SECONDS) {
        throw InputException.atKey(
            "trials",
            trials
                + " trials of this array would take about "
                + describe(left)
                + " here, and the limit is a day. Use at most "
                + Math.round(0.9 * LONGEST_SECONDS / each)
                + ". Without position errors, the array is solved only once.");
      }
      reporter.status(done + " of " + trials + " trials, about " + describe(left) + " left");
    }
  }

  private static String describe(double seconds) {
    if (seconds < 100) {
      return (long) Math.ceil(seconds) + " s";
    }
    return seconds < 6000 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3600) + " h";
  }
}
