package org.spacetaper.numeric;

import java.util.Arrays;

/** Chebyshev polynomials and points on the range from -1 to 1. */
public final class Chebyshev {
  private Chebyshev() {}

  /** The polynomials of the first kind at x, of orders 0 to {@code count - 1}. */
  public static double[] polynomials(double x, int count) {
    double[] values = new double[count];
    double previous = x;
    double current = 1;
    for (int order = 0; order < count; order++) {
      values[order] = current;
      current = 2 * x * current - previous;
      previous = values[order];
    }
    return values;
  }

  /** The derivatives of {@link #polynomials}. */
  static double[] slopes(double x, int count) {
    double[] values = new double[count];
    double previous = 0;
    double secondKind = 1;
    for (int order = 1; order < count; order++) {
      values[order] = order * secondKind;
      double next = 2 * x * secondKind - previous;
      previous = secondKind;
      secondKind = next;
    }
    return values;
  }

  /** The zeros of the polynomial of this order, ascending. */
  public static double[] zeros(int count) {
    double[] zeros = new double[count];
    Arrays.setAll(zeros, i -> Math.sin(Math.PI * (2 * i + 1 - count) / (2 * count)));
    return zeros;
  }

  /**
   * The matrix that interpolates from the {@link #zeros} to other points, with one row per zero and
   * one column per point.
   */
  public static double[][] interpolation(int count, double[] points) {
    double[] zeros = zeros(count);
    double[][] matrix = new double[count][points.length];
    double[] sums = new double[points.length];
    for (int i = 0; i < count; i++) {
      double weight = (i % 2 == 0 ? 1 : -1) * Math.sqrt(1 - zeros[i] * zeros[i]);
      for (int j = 0; j < points.length; j++) {
        double distance = points[j] - zeros[i];
        matrix[i][j] = weight / (distance == 0 ? 1e-100 : distance);
        sums[j] += matrix[i][j];
      }
    }
    for (double[] row : matrix) {
      for (int j = 0; j < points.length; j++) {
        row[j] /= sums[j];
      }
    }
    return matrix;
  }
}
