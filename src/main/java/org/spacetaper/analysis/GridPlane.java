package org.spacetaper.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Footprint;
import org.spacetaper.array.Layout;

/**
 * Puts centres in a plane on a grid, within the array's limits. The elements are first pushed apart
 * to a margin, and go to the nearest grid points. Those of pairs that are still too close step
 * apart; where no step helps, such pairs get more weight, until they push their neighbours on:
 * Morris's breakout method. Last, each element steps back as far as it can. Of several margins, the
 * one that ends closest wins. Lengths are in grid steps, and indices by axis and then by element.
 */
final class GridPlane {
  /** Rounding cannot use up the last one. */
  private static final double[] MARGINS = {0, 0.4, 0.8, 1.1, 1.5};

  private static final int MOST_SWEEPS = 400;

  /** So much dearer is a conflict than any move. */
  private static final double CONFLICT = 1e6;

  private final Layout layout;
  private final double stepsPerWl;
  private final int count;
  private final double[][] wanted;
  private final double[][] at;
  private final int[][] mirror = new int[2][];
  private final double[] centre = new double[2];
  private final double[] low = new double[2];
  private final double[] high = new double[2];
  private final boolean symmetric;
  private final boolean[] fixed;
  private final double distance;
  private final double[] size;
  private final double reach;
  private final int[] leaders;
  private final int[][] near;
  private final int[][] weights;

  /** A layout that happens to be symmetric stays so if it can. */
  static Optional<Layout> rounded(
      Layout layout, ArraySpec limits, Footprint footprint, double stepsPerWl) {
    boolean mirrored = limits.symmetric() || (limits.pinned().isEmpty() && layout.isSymmetric());
    Optional<Layout> found = new GridPlane(layout, limits, footprint, stepsPerWl, mirrored).solve();
    return (found.isEmpty() && mirrored && !limits.symmetric()
            ? new GridPlane(layout, limits, footprint, stepsPerWl, false).solve()
            : found)
        .filter(
            result -> limits.violations(result).isEmpty() && footprint.overlapIn(result).isEmpty());
  }

  private GridPlane(
      Layout layout, ArraySpec limits, Footprint footprint, double stepsPerWl, boolean symmetric) {
    this.layout = layout;
    this.stepsPerWl = stepsPerWl;
    this.symmetric = symmetric;
    count = layout.count();
    Layout steps = layout.scaled(stepsPerWl);
    wanted = new double[][] {steps.positions(), steps.positionsY()};
    at = new double[][] {steps.positions(), steps.positionsY()};
    for (int axis = 0; axis < 2; axis++) {
      mirror[axis] =
          symmetric
              ? layout.mirrors(axis == 0).orElseThrow().stream().mapToInt(n -> n).toArray()
              : IntStream.range(0, count).toArray();
    }
    fixed = new boolean[count];
    limits.pinned().forEach(number -> images(number - 1).forEach(n -> fixed[n] = true));
    leaders =
        IntStream.range(0, count)
            .filter(n -> !fixed[n] && images(n).allMatch(m -> m >= n))
            .toArray();
    frame(0, steps.centre(), limits.maxLengthWl().orElse(ArraySpec.MAX_SIDE_WL));
    frame(1, steps.centreY(), limits.maxWidthWl().orElse(ArraySpec.MAX_SIDE_WL));
    distance = (limits.minSpacingWl() - Rounding.SLACK_WL) * stepsPerWl;
    // Edges keep half of the gap that a search leaves, so that etching can still part them.
    double gap =
        Math.max(
            Layout.TOLERANCE_WL,
            Math.min(footprint.clearanceWl(limits), footprint.narrowestGap(layout)) / 2);
    size =
        new double[] {(footprint.xWl() + gap) * stepsPerWl, (footprint.yWl() + gap) * stepsPerWl};
    reach = 3 + 1.5 * Math.sqrt(count);
    near = IntStream.range(0, count).mapToObj(this::within).toArray(int[][]::new);
    weights = Arrays.stream(near).map(others -> new int[others.length]).toArray(int[][]::new);
  }

  private IntStream images(int n) {
    return IntStream.of(n, mirror[0][n], mirror[1][n], mirror[0][mirror[1][n]]);
  }

  /**
   * Places the centre so that it maps the grid onto itself, and the extent so that it holds the
   * pins.
   */
  private void frame(int axis, double middle, double mostWl) {
    double most = (Math.min(mostWl, ArraySpec.MAX_SIDE_WL) + Rounding.SLACK_WL) * stepsPerWl;
    double[] pins =
        IntStream.range(0, count).filter(n -> fixed[n]).mapToDouble(n -> wanted[axis][n]).toArray();
    boolean onAxis = IntStream.range(0, count).anyMatch(n -> mirror[axis][n] == n);
    centre[axis] =
        pins.length > 0 ? middle : onAxis ? Math.rint(middle) : Math.rint(2 * middle) / 2;
    double first = Math.rint(middle - Math.floor(most) / 2);
    for (double pin : pins) {
      first = Math.max(pin - most, Math.min(pin, first));
    }
    first = symmetric ? centre[axis] - most / 2 : first;
    low[axis] = Math.ceil(first);
    high[axis] = Math.floor(first + most);
  }

  private int[] within(int n) {
    return IntStream.range(0, count)
        .filter(
            m ->
                m != n
                    && Math.abs(wanted[0][m] - wanted[0][n])
                        <= Math.max(distance, size[0]) + 2 * reach
                    && Math.abs(wanted[1][m] - wanted[1][n])
                        <= Math.max(distance, size[1]) + 2 * reach)
        .toArray();
  }

  private Optional<Layout> solve() {
    Optional<Layout> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (double margin : MARGINS) {
      spread(margin);
      for (int n : leaders) {
        place(n, Math.rint(at[0][n]), Math.rint(at[1][n]));
      }
      if (untangle()) {
        settle();
        double cost = Arrays.stream(leaders).mapToDouble(this::cost).sum();
        if (cost < least) {
          least = cost;
          best = Optional.of(Layout.planar(wavelengths(0), wavelengths(1)));
        }
      }
    }
    return best;
  }

  /** Off the grid yet. A push takes about as many sweeps to cross the array as it has elements. */
  private void spread(double margin) {
    for (int n : leaders) {
      place(n, framed(0, wanted[0][n]), framed(1, wanted[1][n]));
    }
    double largest = 1;
    for (int sweep = 0; sweep < MOST_SWEEPS + count && largest > 0.01; sweep++) {
      largest = 0;
      for (int n : leaders) {
        for (int m : near[n]) {
          largest = Math.max(largest, push(n, m, margin));
        }
      }
    }
  }

  /** Moves an element away from another, and gives how much room the two lacked. */
  private double push(int n, int m, double margin) {
    double dx = at[0][n] - at[0][m];
    double dy = at[1][n] - at[1][m];
    double apart = Math.sqrt(dx * dx + dy * dy);
    double round = distance + margin - apart;
    double inX = size[0] + margin - Math.abs(dx);
    double inY = size[1] + margin - Math.abs(dy);
    double lack = Math.max(round, Math.min(inX, inY));
    if (lack > 0 && apart > 0) {
      double towardX = lack == round ? dx / apart : lack == inX ? Math.signum(dx) : 0;
      double towardY = lack == round ? dy / apart : lack == inX ? 0 : Math.signum(dy);
      place(n, framed(0, at[0][n] + towardX * lack / 2), framed(1, at[1][n] + towardY * lack / 2));
    }
    return lack;
  }

  private double framed(int axis, double value) {
    return Math.max(low[axis], Math.min(high[axis], value));
  }

  /**
   * Whether all pairs could be given their room. A fixed order would pass a conflict to and fro.
   */
  private boolean untangle() {
    Arrays.stream(weights).forEach(row -> Arrays.fill(row, 0));
    Random order = new Random(1);
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      List<Integer> crowded =
          Arrays.stream(leaders)
              .filter(n -> conflicts(n) > 0)
              .boxed()
              .collect(Collectors.toCollection(ArrayList::new));
      if (crowded.isEmpty()) {
        return Arrays.stream(leaders).allMatch(n -> isInside(0, n) && isInside(1, n));
      }
      Collections.shuffle(crowded, order);
      crowded.forEach(this::stress);
      crowded.forEach(this::step);
    }
    return false;
  }

  private void settle() {
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int n : leaders) {
        moved |= step(n);
      }
    }
  }

  /** Moves an element to the best of the grid points around it, if that is better than its own. */
  private boolean step(int n) {
    double fromX = at[0][n];
    double fromY = at[1][n];
    double least = cost(n) - 1e-9;
    int best = 4;
    for (int move = 0; move < 9; move++) {
      place(n, fromX + move % 3 - 1, fromY + Math.floorDiv(move, 3) - 1);
      double cost = isInside(0, n) && isInside(1, n) ? cost(n) : Double.POSITIVE_INFINITY;
      if (cost < least) {
        least = cost;
        best = move;
      }
    }
    place(n, fromX + best % 3 - 1, fromY + Math.floorDiv(best, 3) - 1);
    return best != 4;
  }

  private boolean isInside(int axis, int n) {
    return at[axis][n] >= low[axis]
        && at[axis][n] <= high[axis]
        && Math.abs(at[axis][n] - wanted[axis][n]) <= reach;
  }

  /** Takes the mirror images along; an element on an axis of symmetry stays on it. */
  private void place(int n, double x, double y) {
    for (int axis = 0; axis < 2; axis++) {
      double value = symmetric && mirror[axis][n] == n ? centre[axis] : axis == 0 ? x : y;
      int beside = mirror[1 - axis][n];
      at[axis][mirror[axis][n]] = 2 * centre[axis] - value;
      at[axis][mirror[axis][beside]] = 2 * centre[axis] - value;
      at[axis][n] = value;
      at[axis][beside] = value;
    }
  }

  private double cost(int n) {
    double dx = at[0][n] - wanted[0][n];
    double dy = at[1][n] - wanted[1][n];
    return CONFLICT * conflicts(n) + dx * dx + dy * dy;
  }

  private double conflicts(int n) {
    double sum = 0;
    for (int k = 0; k < near[n].length; k++) {
      sum += (1 + weights[n][k]) * depth(n, near[n][k]);
    }
    return sum;
  }

  /** 0 for a pair that keeps its distance, and else 1 more than the steps that it lacks. */
  private double depth(int n, int m) {
    double dx = Math.abs(at[0][n] - at[0][m]);
    double dy = Math.abs(at[1][n] - at[1][m]);
    double lack =
        Math.max(distance - Math.sqrt(dx * dx + dy * dy), Math.min(size[0] - dx, size[1] - dy));
    return lack > 0 ? 1 + lack : 0;
  }

  private void stress(int n) {
    for (int k = 0; k < near[n].length; k++) {
      weights[n][k] += depth(n, near[n][k]) > 0 ? 1 : 0;
    }
  }

  private double[] wavelengths(int axis) {
    double[] own = axis == 0 ? layout.positions() : layout.positionsY();
    return IntStream.range(0, count)
        .mapToDouble(n -> fixed[n] ? own[n] : at[axis][n] / stepsPerWl)
        .toArray();
  }
}
