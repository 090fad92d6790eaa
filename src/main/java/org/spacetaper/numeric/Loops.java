package org.spacetaper.numeric;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs loops whose passes are independent, so that the result is the same on any core count. */
public final class Loops {
  private static final double WORTH_SHARING = 2e7;
  private static final double PER_BATCH = 2e9;

  private Loops() {}

  /** Runs the passes, on all cores if their floating-point operations together repay that. */
  public static void run(int from, int to, double operations, IntConsumer pass) {
    if (operations >= WORTH_SHARING) {
      IntStream.range(from, to).parallel().forEach(pass);
    } else {
      for (int index = from; index < to; index++) {
        pass.accept(index);
      }
    }
  }

  /**
   * The same in batches, with a call on this thread before each that may throw to stop the work.
   */
  public static void run(
      int from, int to, double operations, Runnable checkpoint, IntConsumer pass) {
    int cores = Runtime.getRuntime().availableProcessors();
    int batch = (int) Math.min(to - from, Math.max(cores, (to - from) * PER_BATCH / operations));
    for (int first = from; first < to; first += batch) {
      checkpoint.run();
      run(first, Math.min(to, first + batch), operations * batch / (to - from), pass);
    }
  }
}
