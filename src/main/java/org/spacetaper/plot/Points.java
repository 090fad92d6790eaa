package org.spacetaper.plot;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Pairs of x and y. A value that is not finite leaves a gap in a line. Immutable. */
public final class Points {
  private final double[] x;
  private final double[] y;

  public Points(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException("As many x as y values are needed");
    }
    this.x = x.clone();
    this.y = y.clone();
  }

  public int size() {
    return x.length;
  }

  public double x(int index) {
    return x[index];
  }

  public double y(int index) {
    return y[index];
  }

  public DoubleStream xs() {
    return Arrays.stream(x);
  }

  public DoubleStream ys() {
    return Arrays.stream(y);
  }

  boolean isFinite(int index) {
    return Double.isFinite(x[index]) && Double.isFinite(y[index]);
  }

  boolean sharesX(Points other) {
    return Arrays.equals(x, other.x);
  }

  /** The least distance between successive x values, or 1 where there is none. */
  double pitch() {
    return IntStream.range(1, x.length)
        .mapToDouble(i -> Math.abs(x[i] - x[i - 1]))
        .filter(distance -> distance > 0)
        .min()
        .orElse(1);
  }
}
