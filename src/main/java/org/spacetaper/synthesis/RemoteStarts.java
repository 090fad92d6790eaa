package org.spacetaper.synthesis;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Layout;

/** Has other computers make a search's starts, by {@link Synthesis#start}. One thread calls it. */
public interface RemoteStarts {
  /**
   * All that a start depends on besides the problem. It must arrive with the very same numbers.
   *
   * @param number counts from 0
   * @param origin where the search stands before its starts, with the element as tuned by then
   * @param parents the good layouts of earlier starts, best first
   */
  record Order(int number, ArrayState origin, List<Layout> parents) {
    public Order {
      parents = List.copyOf(parents);
    }
  }

  /** Takes an order, whose result comes during {@link #attend}. */
  CompletableFuture<StartStore.Finished> order(Order order);

  /** Looks after the orders until a condition holds; throws if one of them has failed for good. */
  void attend(BooleanSupplier until);

  /** Gives up the orders that are still open. */
  void cancel();
}
