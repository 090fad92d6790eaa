package org.spacetaper.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Limited-memory BFGS with a weak Wolfe line search. Its work is counted in evaluations, and it
 * keeps the curvature that it has learnt from one call to the next, for functions that change
 * little.
 */
public final class Lbfgs {
  private static final double SUFFICIENT = 1e-4;
  private static final double FLATTENED = 0.9;
  private static final int MOST_TRIALS = 12;

  /** A descent has settled when so many steps together gain too little. */
  private static final int PATIENCE = 10;

  /** A function with its gradient. */
  public interface Function {
    /** Returns the value, and adds the derivatives to the zeros that it is given. */
    double at(double[] x, double[] gradient);
  }

  /** Where a descent ended, how far it fell, and what it took. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Result(double[] x, double value, double gain, int evaluations) {}

  private static final class Point {
    final double[] x;
    final double[] gradient;
    final double value;

    Point(Function function, double[] x) {
      this.x = x;
      gradient = new double[x.length];
      value = function.at(x, gradient);
    }
  }

  private static final class Secant {
    final double[] step;
    final double[] change;
    final double curvature;

    Secant(Point from, Point to) {
      step = plus(to.x, -1, from.x);
      change = plus(to.gradient, -1, from.gradient);
      curvature = dot(step, change);
    }
  }

  private final int memory;
  private final double longestStep;
  private final List<Secant> secants = new ArrayList<>();
  private int evaluations;

  /**
   * A search that knows nothing yet.
   *
   * @param memory how many steps it learns from
   * @param longestStep the most that one step changes any variable
   */
  public Lbfgs(int memory, double longestStep) {
    this.memory = memory;
    this.longestStep = longestStep;
  }

  /** Descends until the evaluations are spent, or ten steps together gain less than the least. */
  public Result minimise(Function function, double[] start, int most, double leastGain) {
    return minimise(function, start, most, leastGain, Double.POSITIVE_INFINITY);
  }

  /** The same, but it also ends once the variables have moved so far, as their root mean square. */
  public Result minimise(
      Function function, double[] start, int most, double leastGain, double farthest) {
    Point at = new Point(function, start.clone());
    evaluations = 1;
    List<Double> values = new ArrayList<>(List.of(at.value));
    while (evaluations < most
        && (values.size() <= PATIENCE
            || values.get(values.size() - 1 - PATIENCE) - at.value > leastGain)) {
      Point next = along(function, at, direction(at.gradient), most);
      if (next.value < at.value) {
        learn(new Secant(at, next));
        at = next;
        values.add(at.value);
        double[] moved = plus(at.x, -1, start);
        if (dot(moved, moved) > farthest * farthest * moved.length) {
          break;
        }
      } else if (secants.isEmpty() || evaluations >= most) {
        break;
      } else {
        secants.clear();
      }
    }
    return new Result(at.x, at.value, values.get(0) - at.value, evaluations);
  }

  private void learn(Secant secant) {
    if (secant.curvature > 1e-10 * dot(secant.change, secant.change)) {
      secants.add(secant);
      if (secants.size() > memory) {
        secants.remove(0);
      }
    }
  }

  private double[] direction(double[] gradient) {
    double[] way = plus(new double[gradient.length], -1, gradient);
    double[] shares = new double[secants.size()];
    for (int k = shares.length - 1; k >= 0; k--) {
      Secant secant = secants.get(k);
      shares[k] = dot(secant.step, way) / secant.curvature;
      add(way, -shares[k], secant.change);
    }
    double scale = 0.1 * longestStep / Math.max(largest(way), Double.MIN_NORMAL);
    if (!secants.isEmpty()) {
      Secant last = secants.get(shares.length - 1);
      scale = last.curvature / dot(last.change, last.change);
    }
    way = plus(new double[way.length], scale, way);
    for (int k = 0; k < shares.length; k++) {
      Secant secant = secants.get(k);
      add(way, shares[k] - dot(secant.change, way) / secant.curvature, secant.step);
    }
    return way;
  }

  /** A lower point along a direction, or else the first point. */
  private Point along(Function function, Point from, double[] way, int most) {
    double slope = dot(from.gradient, way);
    double longest = longestStep / largest(way);
    double length = Math.min(1, longest);
    boolean overshot = false;
    Point best = from;
    for (int trial = 0; slope < 0 && trial < MOST_TRIALS && evaluations < most; trial++) {
      Point to = new Point(function, plus(from.x, length, way));
      evaluations++;
      if (to.value <= from.value + SUFFICIENT * length * slope && to.value < best.value) {
        best = to;
        if (overshot || length >= longest || dot(to.gradient, way) >= FLATTENED * slope) {
          break;
        }
        length = Math.min(longest, 3 * length);
      } else if (best.value < from.value) {
        break;
      } else {
        overshot = true;
        double vertex = -slope * length / (2 * (to.value - from.value - length * slope));
        length *= vertex > 0.1 ? Math.min(0.5, vertex) : 0.1;
      }
    }
    return best;
  }

  private static double largest(double[] x) {
    double largest = 0;
    for (double entry : x) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  private static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = Arrays.copyOf(a, a.length);
    add(sum, factor, b);
    return sum;
  }

  private static void add(double[] sum, double factor, double[] b) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * b[k];
    }
  }
}
