package org.spacetaper.numeric;

/**
 * Adds multiples of rows to a row: the inner loops of all dense algebra here. Each loop has a
 * method to itself and one index for all arrays, which is what the Java 17 compiler needs to
 * vectorise it.
 */
final class RowSums {
  private RowSums() {}

  /** Adds {@code a[k] x[k]} to y, for k in the range. */
  static void add(double[] y, double[] a, double[][] x, int from, int to) {
    int k = from;
    for (; k + 4 <= to; k += 4) {
      addFour(y, a, x, k);
    }
    for (; k < to; k++) {
      addOne(y, a[k], x[k]);
    }
  }

  /** Adds {@code a[k] x[k]} to the first {@code length} entries of y, for k in the range. */
  static void add(Row y, int length, Row a, ComplexMatrix x, int from, int to) {
    int k = from;
    for (; k + 2 <= to; k += 2) {
      addTwo(y.re, y.im, length, a, x, k);
    }
    if (k < to) {
      addOne(y.re, y.im, length, a.re[k], a.im[k], x.re(k), x.im(k));
    }
  }

  private static void addOne(double[] y, double a, double[] x) {
    for (int i = 0; i < y.length; i++) {
      y[i] += a * x[i];
    }
  }

  private static void addOne(
      double[] yr, double[] yi, int length, double ar, double ai, double[] xr, double[] xi) {
    for (int i = 0; i < length; i++) {
      double re = xr[i];
      double im = xi[i];
      yr[i] += ar * re - ai * im;
      yi[i] += ar * im + ai * re;
    }
  }

  private static void addFour(double[] y, double[] a, double[][] x, int k) {
    double a0 = a[k];
    double a1 = a[k + 1];
    double a2 = a[k + 2];
    double a3 = a[k + 3];
    double[] x0 = x[k];
    double[] x1 = x[k + 1];
    double[] x2 = x[k + 2];
    double[] x3 = x[k + 3];
    for (int i = 0; i < y.length; i++) {
      y[i] += (a0 * x0[i] + a1 * x1[i]) + (a2 * x2[i] + a3 * x3[i]);
    }
  }

  private static void addTwo(double[] yr, double[] yi, int length, Row a, ComplexMatrix x, int k) {
    double ar = a.re[k];
    double ai = a.im[k];
    double br = a.re[k + 1];
    double bi = a.im[k + 1];
    double[] pr = x.re(k);
    double[] pi = x.im(k);
    double[] qr = x.re(k + 1);
    double[] qi = x.im(k + 1);
    for (int i = 0; i < length; i++) {
      double re = (ar * pr[i] - ai * pi[i]) + (br * qr[i] - bi * qi[i]);
      double im = (ar * pi[i] + ai * pr[i]) + (br * qi[i] + bi * qr[i]);
      yr[i] += re;
      yi[i] += im;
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
