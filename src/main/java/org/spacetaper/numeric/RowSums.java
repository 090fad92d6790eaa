package org.spacetaper.numeric;

/**
 * Adds multiples of rows to a row: the inner loops of all dense algebra here. Each loop has a
 * method to itself, one index for all arrays and one store, which the Java 17 compiler can
 * vectorise. A loop that does the real and the imaginary part together runs at half the speed.
 */
final class RowSums {
  private RowSums() {}

  /** Adds {@code a[k] x[k]} to y, for k in the range. */
  static void add(double[] y, double[] a, double[][] x, int from, int to) {
    int k = from;
    for (; k + 4 <= to; k += 4) {
      addFour(y, y.length, a[k], x[k], a[k + 1], x[k + 1], a[k + 2], x[k + 2], a[k + 3], x[k + 3]);
    }
    for (; k < to; k++) {
      addOne(y, y.length, a[k], x[k]);
    }
  }

  /** Adds {@code a[k] x[k]} to the first {@code length} entries of y, for k in the range. */
  static void add(Row y, int length, Row a, ComplexMatrix x, int from, int to) {
    double[][] re = x.realRows();
    double[][] im = x.imaginaryRows();
    int k = from;
    for (; k + 2 <= to; k += 2) {
      int next = k + 1;
      addFour(
          y.re,
          length,
          a.re[k],
          re[k],
          -a.im[k],
          im[k],
          a.re[next],
          re[next],
          -a.im[next],
          im[next]);
      addFour(
          y.im, length, a.im[k], re[k], a.re[k], im[k], a.im[next], re[next], a.re[next], im[next]);
    }
    if (k < to) {
      addOne(y.re, length, a.re[k], re[k]);
      addOne(y.re, length, -a.im[k], im[k]);
      addOne(y.im, length, a.im[k], re[k]);
      addOne(y.im, length, a.re[k], im[k]);
    }
  }

  private static void addOne(double[] y, int length, double a, double[] x) {
    for (int i = 0; i < length; i++) {
      y[i] += a * x[i];
    }
  }

  private static void addFour(
      double[] y,
      int length,
      double a,
      double[] p,
      double b,
      double[] q,
      double c,
      double[] r,
      double d,
      double[] s) {
    for (int i = 0; i < length; i++) {
      y[i] += (a * p[i] + b * q[i]) + (c * r[i] + d * s[i]);
    }
  }

  /** The storage of one complex row. */
  static final class Row {
    final double[] re;
    final double[] im;

    Row(int length) {
      re = new double[length];
      im = new double[length];
    }

    Row(ComplexMatrix matrix, int row) {
      re = matrix.re(row);
      im = matrix.im(row);
    }
  }
}
