package org.spacetaper.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A polynomial that follows a smooth function with many components over a rectangle. It keeps only
 * the terms that matter, which are about half of them.
 */
public final class ChebyshevSurface {
  private static final int FIRST_DEGREE = 8;
  private static final int LAST_DEGREE = 64;

  /** Terms are kept down to this share of the tolerance. */
  private static final double KEPT = 0.1;

  private final Range inX;
  private final Range inY;
  private final int[] ordersX;
  private final int[] ordersY;
  private final int countX;
  private final int countY;
  private final double[][] coefficients;

  /** A function of two numbers. */
  @FunctionalInterface
  public interface Function {
    double[] at(double x, double y);
  }

  /** One side of the rectangle. */
  public record Range(double from, double to) {
    double half() {
      return (to - from) / 2;
    }

    double unit(double x) {
      return (x - from) / half() - 1;
    }

    double node(int index, int degree) {
      return from + half() * (1 + Math.cos(Math.PI * index / degree));
    }
  }

  /** Each of {@code orders} holds a term's order in x and in y. */
  private ChebyshevSurface(Range inX, Range inY, double[][] orders, double[][] coefficients) {
    this.inX = inX;
    this.inY = inY;
    this.coefficients = coefficients;
    ordersX = Arrays.stream(orders).mapToInt(term -> (int) term[0]).toArray();
    ordersY = Arrays.stream(orders).mapToInt(term -> (int) term[1]).toArray();
    countX = Arrays.stream(ordersX).max().orElse(0) + 1;
    countY = Arrays.stream(ordersY).max().orElse(0) + 1;
  }

  /**
   * Doubles the degree in x and in y until the last coefficients are below the tolerance, relative
   * to the largest.
   */
  public static ChebyshevSurface fit(Function function, Range inX, Range inY, double tolerance) {
    double[][][] finest = new double[LAST_DEGREE + 1][LAST_DEGREE + 1][];
    int degreeX = FIRST_DEGREE;
    int degreeY = FIRST_DEGREE;
    while (true) {
      double[][][] samples = new double[degreeX + 1][degreeY + 1][];
      for (int i = 0; i <= degreeX; i++) {
        for (int j = 0; j <= degreeY; j++) {
          int row = i * LAST_DEGREE / degreeX;
          int column = j * LAST_DEGREE / degreeY;
          if (finest[row][column] == null) {
            finest[row][column] =
                function.at(inX.node(row, LAST_DEGREE), inY.node(column, LAST_DEGREE));
          }
          samples[i][j] = finest[row][column];
        }
      }
      double[][][] terms = transformed(transformed(samples));
      double limit = tolerance * largest(terms, 0, 0);
      boolean finerX = degreeX < LAST_DEGREE && largest(terms, degreeX, 0) > limit;
      boolean finerY = degreeY < LAST_DEGREE && largest(terms, 0, degreeY) > limit;
      // An even or an odd function has only every other term, so the last but one counts too.
      finerX |= degreeX < LAST_DEGREE && largest(terms, degreeX - 1, 0) > 8 * limit;
      finerY |= degreeY < LAST_DEGREE && largest(terms, 0, degreeY - 1) > 8 * limit;
      if (!finerX && !finerY) {
        return pruned(inX, inY, terms, KEPT * limit);
      }
      degreeX *= finerX ? 2 : 1;
      degreeY *= finerY ? 2 : 1;
    }
  }

  /** Turns the samples along the second index into coefficients, and swaps the two indices. */
  private static double[][][] transformed(double[][][] samples) {
    double[][][] swapped = new double[samples[0].length][samples.length][];
    for (int i = 0; i < samples.length; i++) {
      double[][] coefficients = ChebyshevSeries.coefficients(samples[i]);
      for (int j = 0; j < coefficients.length; j++) {
        swapped[j][i] = coefficients[j];
      }
    }
    return swapped;
  }

  private static double largest(double[][][] terms, int fromX, int fromY) {
    double largest = 0;
    for (int i = fromX; i < terms.length; i++) {
      largest = Math.max(largest, ChebyshevSeries.largest(terms[i], fromY));
    }
    return largest;
  }

  private static ChebyshevSurface pruned(Range inX, Range inY, double[][][] terms, double least) {
    List<double[]> orders = new ArrayList<>();
    List<double[]> kept = new ArrayList<>();
    for (int i = 0; i < terms.length; i++) {
      for (int j = 0; j < terms[i].length; j++) {
        if (i + j == 0 || ChebyshevSeries.largest(new double[][] {terms[i][j]}, 0) > least) {
          orders.add(new double[] {i, j});
          kept.add(terms[i][j]);
        }
      }
    }
    return new ChebyshevSurface(
        inX, inY, orders.toArray(double[][]::new), kept.toArray(double[][]::new));
  }

  public int components() {
    return coefficients[0].length;
  }

  public double[] value(double x, double y) {
    return sum(
        Chebyshev.polynomials(inX.unit(x), countX), Chebyshev.polynomials(inY.unit(y), countY), 1);
  }

  /** The exact derivative of {@link #value} in x. */
  public double[] slopeX(double x, double y) {
    return sum(
        Chebyshev.slopes(inX.unit(x), countX),
        Chebyshev.polynomials(inY.unit(y), countY),
        1 / inX.half());
  }

  /** The exact derivative of {@link #value} in y. */
  public double[] slopeY(double x, double y) {
    return sum(
        Chebyshev.polynomials(inX.unit(x), countX),
        Chebyshev.slopes(inY.unit(y), countY),
        1 / inY.half());
  }

  private double[] sum(double[] ofX, double[] ofY, double scale) {
    double[] weights = new double[coefficients.length];
    for (int term = 0; term < weights.length; term++) {
      weights[term] = scale * ofX[ordersX[term]] * ofY[ordersY[term]];
    }
    double[] sum = new double[components()];
    RowSums.add(sum, weights, coefficients, 0, weights.length);
    return sum;
  }

  public void pack(DoubleStream.Builder out) {
    out.add(inX.from).add(inX.to).add(inY.from).add(inY.to);
    double[][] orders = new double[ordersX.length][];
    Arrays.setAll(orders, term -> new double[] {ordersX[term], ordersY[term]});
    Packed.write(out, orders);
    Packed.write(out, coefficients);
  }

  public static ChebyshevSurface unpack(Packed in) {
    Range inX = new Range(in.number(), in.number());
    Range inY = new Range(in.number(), in.number());
    double[][] orders = in.table();
    double[][] coefficients = in.table();
    Packed.require(
        inX.half() > 0
            && inY.half() > 0
            && orders.length == coefficients.length
            && orders[0].length == 2
            && Arrays.stream(orders)
                .flatMapToDouble(Arrays::stream)
                .allMatch(order -> order >= 0 && order <= LAST_DEGREE));
    return new ChebyshevSurface(inX, inY, orders, coefficients);
  }
}
