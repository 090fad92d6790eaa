package org.spacetaper.numeric;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs loops whose passes are independent, so that the result is the same on any core count. */
public final class Loops {
  private static final double WORTH_SHARING = 2e7;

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
}
