package org.spacetaper.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/** The leading principal components of many long rows, without their whole Gram matrix. */
public final class PrincipalComponents {
  private PrincipalComponents() {}

  /**
   * One component.
   *
   * @param energy the rows' sum of squares along it
   * @param mix the share of each row in it, for unit length
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Component(double energy, double[] mix) {}

  /** At most so many components, strongest first, found within the span of a few times as many. */
  public static List<Component> of(double[][] rows, int most) {
    double[][] span = span(rows, 3 * most);
    if (span.length == 0) {
      return List.of();
    }
    double[][] shares = Products.of(span, Products.transposed(rows));
    EigenDecomposition principal =
        new EigenDecomposition(
            new Array2DRowRealMatrix(Products.of(shares, Products.transposed(shares)), false));
    List<Component> components = new ArrayList<>();
    for (int i = 0; i < Math.min(most, span.length); i++) {
      double energy = principal.getRealEigenvalue(i);
      if (energy > 1e-12 * principal.getRealEigenvalue(0)) {
        double[] direction = principal.getEigenvector(i).mapDivide(energy).toArray();
        components.add(new Component(energy, Products.of(new double[][] {direction}, shares)[0]));
      }
    }
    return components;
  }

  /** Orthonormal rows, each from the row that those before it express worst. */
  private static double[][] span(double[][] rows, int most) {
    double[][] rest = Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    List<double[]> span = new ArrayList<>();
    double least = 0;
    while (span.size() < most) {
      double[] worst = rest[0];
      double largest = 0;
      for (double[] row : rest) {
        double squared = dot(row, row);
        worst = squared > largest ? row : worst;
        largest = Math.max(largest, squared);
      }
      if (largest <= least) {
        break;
      }
      least = Math.max(least, 1e-14 * largest);
      double length = Math.sqrt(largest);
      double[][] unit = {Arrays.stream(worst).map(value -> value / length).toArray()};
      span.add(unit[0]);
      for (double[] row : rest) {
        RowSums.add(row, new double[] {-dot(row, unit[0])}, unit, 0, 1);
      }
    }
    return span.toArray(double[][]::new);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
