package org.spacetaper.numeric;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

  /**
   * A costly function of each item, on all cores. What a pass throws is thrown here as it is, and
   * not as the copy that a parallel stream would make.
   */
  public static <T, R> List<R> map(List<T> items, Function<T, R> function) {
    if (items.size() == 1) {
      return List.of(function.apply(items.get(0)));
    }
    AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
    List<Optional<R>> results =
        items.parallelStream()
            .map(
                item -> {
                  try {
                    return failure.get() == null
                        ? Optional.of(function.apply(item))
                        : Optional.<R>empty();
                  } catch (RuntimeException e) {
                    failure.compareAndSet(null, e);
                    return Optional.<R>empty();
                  }
                })
            .toList();
    RuntimeException thrown = failure.get();
    if (thrown != null) {
      throw thrown;
    }
    return results.stream().map(Optional::orElseThrow).toList();
  }
}
