package org.spacetaper.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spacetaper.array.Layout;
import org.spacetaper.array.Uv;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.Products;
import org.spacetaper.numeric.RefinedGrid;

/**
 * The power of equal sources in a plane, against that of their peak, by the offset from the beam.
 * It is even, so a grid on the half with v at least 0 has it all. For one thread at a time.
 *
 * <p>One real product of an x table and a y table gives a coarse grid. The fine one is interpolated
 * from that, at a cost that does not grow with the count of elements.
 */
final class ArrayFactor {
  private static final int MARGIN = RefinedGrid.MARGIN;

  private final Axis alongU;
  private final Axis alongV;
  private final int factor;
  private final RefinedGrid real;
  private final RefinedGrid imaginary;
  private double[][] re = {};
  private double[][] im = {};
  private List<RefinedGrid.Point> points = List.of();
  private double[] pointRe = {};
  private double[] pointIm = {};

  /** The cosines of all elements' phases at each coarse offset from 0, and then the sines. */
  private static final class Axis {
    final double step;
    final int steps;
    final int size;
    final double[][] table;

    Axis(int count, double apertureWl, double reach) {
      step = 1 / (RefinedGrid.OVERSAMPLING * apertureWl);
      steps = (int) (reach / step) + 1;
      size = steps + MARGIN + 1;
      table = new double[2 * size][count];
      Arrays.fill(table[0], 1);
    }

    void place(double[] coordinates, int first) {
      int count = table[0].length;
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int n = first; n < first + count; n++) {
        least = Math.min(least, coordinates[n]);
        most = Math.max(most, coordinates[n]);
      }
      double[] twiceCosine = new double[count];
      for (int n = 0; n < count; n++) {
        double phase = Wavelength.K * step * (coordinates[first + n] - (least + most) / 2);
        table[1][n] = Math.cos(phase);
        table[size + 1][n] = Math.sin(phase);
        twiceCosine[n] = 2 * table[1][n];
      }
      for (int k = 2; k < size; k++) {
        recur(table[k], twiceCosine, table[k - 1], table[k - 2]);
        recur(table[size + k], twiceCosine, table[size + k - 1], table[size + k - 2]);
      }
    }

    private static void recur(double[] next, double[] factor, double[] last, double[] before) {
      for (int n = 0; n < next.length; n++) {
        next[n] = factor[n] * last[n] - before[n];
      }
    }

    /** Turns derivatives by the table into those by the coordinates. */
    void addSlopes(double[][] byTable, double[] gradient, int first) {
      double[] sum = new double[table[0].length];
      for (int k = 1; k < size; k++) {
        addProducts(sum, Wavelength.K * step * k, byTable[size + k], table[k]);
        addProducts(sum, -Wavelength.K * step * k, byTable[k], table[size + k]);
      }
      for (int n = 0; n < sum.length; n++) {
        gradient[first + n] += sum[n];
      }
    }

    private static void addProducts(double[] sum, double rate, double[] a, double[] b) {
      for (int n = 0; n < sum.length; n++) {
        sum[n] += rate * a[n] * b[n];
      }
    }
  }

  /**
   * A grid for layouts up to an extent.
   *
   * @param reach the largest offsets
   * @param factor how many times finer than the coarse grid it is
   */
  ArrayFactor(int count, double lengthWl, double widthWl, Uv reach, int factor) {
    alongU = new Axis(count, lengthWl, reach.u());
    alongV = new Axis(count, widthWl, reach.v());
    this.factor = factor;
    real = new RefinedGrid(alongV.steps, 2 * alongU.steps, factor);
    imaginary = new RefinedGrid(alongV.steps, 2 * alongU.steps, factor);
  }

  /** The same power at one offset, by the plain sum. */
  static double power(Layout layout, double du, double dv) {
    double re = 0;
    double im = 0;
    for (int n = 0; n < layout.count(); n++) {
      double phase = Wavelength.K * (du * layout.position(n) + dv * layout.positionY(n));
      re += Math.cos(phase);
      im += Math.sin(phase);
    }
    return (re * re + im * im) / layout.count() / layout.count();
  }

  private int columns() {
    return 2 * alongU.steps * factor + 1;
  }

  /** How many samples the grid has. */
  int gridSize() {
    return columns() * (alongV.steps * factor + 1);
  }

  Uv offset(int sample) {
    int row = sample / columns();
    return new Uv(
        (sample % columns() - alongU.steps * factor) * alongU.step / factor,
        row * alongV.step / factor);
  }

  /** Sets the offsets, within the reach, whose samples follow those of the grid. */
  void alsoAt(List<Uv> offsets) {
    points =
        offsets.stream()
            .map(
                at ->
                    new RefinedGrid.Point(
                        Math.abs(at.v()) / alongV.step,
                        (at.v() < 0 ? -at.u() : at.u()) / alongU.step + alongU.steps))
            .toList();
    pointRe = new double[points.size()];
    pointIm = new double[points.size()];
  }

  /** Writes each sample's power times its weight, for all x and then all y. */
  void powers(double[] coordinates, double[] weights, double[] powers) {
    int count = coordinates.length / 2;
    alongU.place(coordinates, 0);
    alongV.place(coordinates, count);
    double[][] sums = Products.of(alongV.table, Products.transposed(alongU.table));
    for (int row = 0; row < real.coarse().length; row++) {
      unfold(sums, row, 1.0 / count);
    }
    re = real.refined();
    im = imaginary.refined();
    for (int row = 0; row < re.length; row++) {
      square(re[row], im[row], weights, powers, row * columns());
    }
    for (int k = 0; k < pointRe.length; k++) {
      pointRe[k] = real.at(points.get(k));
      pointIm[k] = imaginary.at(points.get(k));
    }
    square(pointRe, pointIm, weights, powers, gridSize());
  }

  private static void square(double[] re, double[] im, double[] weights, double[] to, int first) {
    for (int i = 0; i < re.length; i++) {
      to[first + i] = weights[first + i] * (re[i] * re[i] + im[i] * im[i]);
    }
  }

  /** The four sums of cosines and sines at (u, v) give the field at (u, v) and at (-u, v). */
  private void unfold(double[][] sums, int row, double scale) {
    double[] cosV = sums[Math.abs(row - MARGIN)];
    double[] sinV = sums[alongV.size + Math.abs(row - MARGIN)];
    double[] toRe = real.coarse()[row];
    double[] toIm = imaginary.coarse()[row];
    double side = row < MARGIN ? -1 : 1;
    for (int k = 0, size = alongU.size; k < size; k++) {
      toRe[size - 1 + k] = scale * (cosV[k] - side * sinV[size + k]);
      toRe[size - 1 - k] = scale * (cosV[k] + side * sinV[size + k]);
      toIm[size - 1 + k] = scale * (side * sinV[k] + cosV[size + k]);
      toIm[size - 1 - k] = scale * (side * sinV[k] - cosV[size + k]);
    }
  }

  /** Adds the derivatives by the coordinates, given those by the last weighted powers. */
  void addGradient(double[] byPower, double[] weights, double[] gradient) {
    int count = gradient.length / 2;
    real.clear();
    imaginary.clear();
    for (int row = 0; row < re.length; row++) {
      pull(row, byPower, weights);
    }
    for (int k = 0, i = gridSize(); k < pointRe.length; k++, i++) {
      if (byPower[i] != 0) {
        real.pull(points.get(k), byPower[i] * weights[i] * pointRe[k]);
        imaginary.pull(points.get(k), byPower[i] * weights[i] * pointIm[k]);
      }
    }
    double[][] byRe = real.pulled();
    double[][] byIm = imaginary.pulled();
    double[][] bySums = new double[2 * alongV.size][2 * alongU.size];
    IntStream.range(0, byRe.length)
        .forEach(row -> fold(byRe[row], byIm[row], bySums, row, 2.0 / count));
    alongV.addSlopes(Products.of(bySums, alongU.table), gradient, count);
    alongU.addSlopes(Products.of(Products.transposed(bySums), alongV.table), gradient, 0);
  }

  private void pull(int row, double[] byPower, double[] weights) {
    for (int column = 0, i = row * columns(); column < re[row].length; column++, i++) {
      if (byPower[i] != 0) {
        real.pull(row, column, byPower[i] * weights[i] * re[row][column]);
        imaginary.pull(row, column, byPower[i] * weights[i] * im[row][column]);
      }
    }
  }

  /** The transpose of {@link #unfold}. */
  private void fold(double[] byRe, double[] byIm, double[][] bySums, int row, double scale) {
    double[] cosV = bySums[Math.abs(row - MARGIN)];
    double[] sinV = bySums[alongV.size + Math.abs(row - MARGIN)];
    double side = row < MARGIN ? -1 : 1;
    for (int k = 0, size = alongU.size; k < size; k++) {
      double share = k == 0 ? scale / 2 : scale;
      cosV[k] += share * (byRe[size - 1 + k] + byRe[size - 1 - k]);
      sinV[size + k] += share * side * (byRe[size - 1 - k] - byRe[size - 1 + k]);
      sinV[k] += share * side * (byIm[size - 1 + k] + byIm[size - 1 - k]);
      cosV[size + k] += share * (byIm[size - 1 + k] - byIm[size - 1 - k]);
    }
  }
}
