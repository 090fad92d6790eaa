package org.spacetaper.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Puts a row of points on whole numbers with the least sum of squared moves, keeping every gap
 * within limits. Fixed points stay where they are, on a whole number or not.
 *
 * <p>This is a dynamic program along the row. The least cost up to a point is convex in its place,
 * so the best predecessor is the cheapest one overall, clamped to those that the gap allows.
 */
final class GridChain {
  private final double[] wanted;
  private final boolean[] fixed;
  private final double minGap;
  private final double maxGap;

  /** Each gap can push its neighbours by less than one step, so no point moves further. */
  private final int reach;

  GridChain(double[] wanted, boolean[] fixed, double minGap, double maxGap) {
    this.wanted = wanted.clone();
    this.fixed = fixed.clone();
    this.minGap = minGap;
    this.maxGap = maxGap;
    reach = wanted.length + 2;
  }

  /** The best row whose ends are at most this far apart, if there is one. */
  Optional<double[]> withLengthUpTo(double length) {
    double any = Double.POSITIVE_INFINITY;
    Optional<double[]> free = between(-any, any, any);
    if (free.isEmpty()) {
      return free;
    }
    double first = free.get()[0];
    double excess = free.get()[wanted.length - 1] - first - length;
    if (excess <= 0) {
      return free;
    }
    return IntStream.rangeClosed(0, (int) Math.ceil(excess))
        .mapToObj(shift -> between(first + shift, any, first + shift + length))
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(this::cost));
  }

  /** The best row with these bounds on its ends, if there is one. */
  Optional<double[]> between(double firstMin, double firstMax, double lastMax) {
    int last = wanted.length - 1;
    int[][] predecessor = new int[wanted.length][];
    double[] costs = new double[choices(0)];
    Arrays.setAll(
        costs,
        i ->
            place(0, i) >= firstMin && place(0, i) <= firstMax
                ? cost(0, i)
                : Double.POSITIVE_INFINITY);
    for (int n = 1; n <= last; n++) {
      predecessor[n] = new int[choices(n)];
      costs = extend(n, costs, predecessor[n]);
    }
    int choice = (int) Math.min(cheapest(costs), Math.floor(lastMax - place(last, 0)));
    if (choice < 0 || Double.isInfinite(costs[choice])) {
      return Optional.empty();
    }
    double[] row = new double[wanted.length];
    for (int n = last; n >= 0; n--) {
      row[n] = place(n, choice);
      choice = n > 0 ? predecessor[n][choice] : choice;
    }
    return Optional.of(row);
  }

  private double[] extend(int n, double[] before, int[] predecessor) {
    int cheapest = cheapest(before);
    double[] costs = new double[choices(n)];
    for (int i = 0; i < costs.length; i++) {
      double distance = place(n, i) - place(n - 1, 0);
      int low = (int) Math.max(0, Math.ceil(distance - maxGap));
      int high = (int) Math.min(before.length - 1, Math.floor(distance - minGap));
      predecessor[i] = Math.max(low, Math.min(high, cheapest));
      costs[i] = low <= high ? before[predecessor[i]] + cost(n, i) : Double.POSITIVE_INFINITY;
    }
    return costs;
  }

  private static int cheapest(double[] costs) {
    int best = 0;
    for (int i = 1; i < costs.length; i++) {
      best = costs[i] < costs[best] ? i : best;
    }
    return best;
  }

  private int choices(int n) {
    return fixed[n] ? 1 : 2 * reach + 1;
  }

  private double place(int n, int choice) {
    return fixed[n] ? wanted[n] : Math.rint(wanted[n]) - reach + choice;
  }

  private double cost(int n, int choice) {
    double move = place(n, choice) - wanted[n];
    return move * move;
  }

  private double cost(double[] row) {
    return IntStream.range(0, row.length).mapToDouble(n -> Math.pow(row[n] - wanted[n], 2)).sum();
  }
}
