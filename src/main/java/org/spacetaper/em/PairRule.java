package org.spacetaper.em;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.spacetaper.numeric.Chebyshev;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.OctaveTable;
import org.spacetaper.numeric.Products;
import org.spacetaper.numeric.Quadrature;

/**
 * Integrates a function of {@code x - x'} against every pair of the edge-singular shapes {@code
 * T_p(x) / (pi sqrt(1 - x^2))} on the range from -1 to 1, as a single sum over the separation.
 */
final class PairRule {
  private static final int POINTS = 6;
  private static final Map<Integer, PairRule> SINGULAR = new ConcurrentHashMap<>();
  private static final Map<Integer, OctaveTable> OVERLAPS = new ConcurrentHashMap<>();

  private final int orders;

  /** Ascending, and but for {@link #around} symmetric about zero, which is not among them. */
  private final double[] separations;

  /** One row per {@link #pair} and one column per separation. */
  private final double[][] weights;

  private PairRule(int orders, double[] separations, double[][] weights) {
    this.orders = orders;
    this.separations = separations;
    this.weights = weights;
  }

  /** The rule for orders below the given count and functions that are singular at 0 or an end. */
  static PairRule singular(int orders) {
    return SINGULAR.computeIfAbsent(orders, PairRule::graded);
  }

  private static PairRule graded(int orders) {
    Quadrature outer = Quadrature.graded(Math.PI, orders / 2 + 2, 7, 4, POINTS);
    Quadrature inner = innerRule(orders);
    int half = outer.size();
    double[] separations = new double[2 * half];
    double[][] weights = new double[pair(0, orders)][2 * half];
    for (int i = 0; i < half; i++) {
      double separation = 2 * Math.pow(Math.sin(outer.node(i) / 2), 2);
      separations[half + i] = separation;
      separations[half - 1 - i] = -separation;
      double[][] overlap = overlap(orders, separation, inner);
      double weight = outer.weight(i) * Math.sin(outer.node(i));
      for (int q = 0; q < orders; q++) {
        for (int p = 0; p <= q; p++) {
          weights[pair(p, q)][half + i] = weight * overlap[p][q];
          weights[pair(p, q)][half - 1 - i] = weight * overlap[p][q] * mirrorSign(p, q);
        }
      }
    }
    return new PairRule(orders, separations, weights);
  }

  /** The integral of shape p at x times shape q at {@code x - separation}. */
  private static double[][] overlap(int orders, double separation, Quadrature rule) {
    double[][] first = new double[rule.size()][];
    double[][] second = new double[rule.size()][];
    double reach = 1 - separation / 2;
    for (int i = 0; i < rule.size(); i++) {
      double offset = reach * Math.cos(rule.node(i));
      double across = reach * Math.sin(rule.node(i));
      double weight =
          rule.weight(i) / (Math.PI * Math.PI * Math.sqrt(2 * separation + across * across));
      first[i] = Chebyshev.polynomials(offset + separation / 2, orders);
      second[i] = Chebyshev.polynomials(offset - separation / 2, orders);
      for (int p = 0; p < orders; p++) {
        first[i][p] *= weight;
      }
    }
    return Products.of(Products.transposed(first), second);
  }

  /** The row of the orders {@code p <= q}. */
  static int pair(int p, int q) {
    return q * (q + 1) / 2 + p;
  }

  /** The factor by which swapping two orders changes their integral. */
  static int mirrorSign(int p, int q) {
    return 1 - 2 * ((p + q) & 1);
  }

  /** This rule for fewer orders. */
  PairRule truncated(int fewer) {
    return new PairRule(fewer, separations, Arrays.copyOf(weights, pair(0, fewer)));
  }

  /** A rule for smooth functions only, with {@code 2 half} separations. */
  PairRule smooth(int half) {
    double[][] spread =
        Chebyshev.interpolation(2 * half, Arrays.stream(separations).map(s -> s / 2).toArray());
    double[] nodes = Arrays.stream(Chebyshev.zeros(2 * half)).map(zero -> 2 * zero).toArray();
    return new PairRule(orders, nodes, Products.of(weights, Products.transposed(spread)));
  }

  /**
   * A rule for functions that are smooth but for a singularity near one separation. Its points are
   * Chebyshev's in a variable that stretches the range there.
   *
   * @param centre the separation nearest to the singularity
   * @param clearance how far the singularity keeps from it
   * @param phase how many radians the function turns by over a unit of separation
   */
  static PairRule around(int orders, double centre, double clearance, double phase) {
    DoubleUnaryOperator stretch = s -> FastMath.asinh((s - centre) / clearance);
    double middle = (stretch.applyAsDouble(2) + stretch.applyAsDouble(-2)) / 2;
    double reach = stretch.applyAsDouble(2) - middle;
    DoubleUnaryOperator separation = t -> centre + clearance * Math.sinh(middle + reach * t);
    int points = pointsFor(Math.PI / 2 / reach, phase * Math.max(1, reach / 2));
    double[] nodes = Arrays.stream(Chebyshev.zeros(points)).map(separation).toArray();
    // The overlap of two shapes has a logarithmic peak at 0, and ripples that crowd at the ends.
    DoubleStream peak = DoubleStream.iterate(0.25, s -> s > 1e-7, s -> 0.3 * s);
    DoubleStream ripples = Arrays.stream(Chebyshev.zeros(orders / 2 + 2)).map(zero -> 1 + zero);
    double[] edges =
        DoubleStream.concat(
                DoubleStream.concat(DoubleStream.concat(peak, ripples), DoubleStream.of(2))
                    .flatMap(s -> DoubleStream.of(-s, s)),
                DoubleStream.concat(
                    DoubleStream.of(0), Arrays.stream(Chebyshev.zeros(points / 2)).map(separation)))
            .sorted()
            .distinct()
            .toArray();
    Quadrature fine = Quadrature.between(edges, POINTS);
    OctaveTable table = OVERLAPS.computeIfAbsent(orders, PairRule::overlapTable);
    double[][] overlaps = new double[fine.size()][];
    double[] stretched = new double[fine.size()];
    for (int i = 0; i < fine.size(); i++) {
      double s = Math.max(1e-12, Math.min(Math.abs(fine.node(i)), Math.nextDown(2.0)));
      overlaps[i] = table.around(s).value(s);
      for (int q = 0; q < orders; q++) {
        for (int p = 0; p <= q; p++) {
          overlaps[i][pair(p, q)] *= fine.weight(i) * (fine.node(i) < 0 ? mirrorSign(p, q) : 1);
        }
      }
      stretched[i] = (stretch.applyAsDouble(fine.node(i)) - middle) / reach;
    }
    return new PairRule(
        orders,
        nodes,
        Products.transposed(Products.of(Chebyshev.interpolation(points, stretched), overlaps)));
  }

  /** An even count of points that gives five digits, with a singularity so far off -1 to 1. */
  static int pointsFor(double clearance, double phase) {
    return 2 * (int) Math.ceil((11 / FastMath.asinh(clearance) + 2.6 * phase + 3) / 2);
  }

  /** The {@link #overlap} of each {@link #pair}, by the separation. */
  private static OctaveTable overlapTable(int orders) {
    Quadrature inner = innerRule(orders);
    return new OctaveTable(
        start ->
            separation -> {
              double[][] overlap = overlap(orders, separation, inner);
              double[] byPair = new double[pair(0, orders)];
              for (int q = 0; q < orders; q++) {
                for (int p = 0; p <= q; p++) {
                  byPair[pair(p, q)] = overlap[p][q];
                }
              }
              return byPair;
            },
        1e-6);
  }

  private static Quadrature innerRule(int orders) {
    return Quadrature.graded(Math.PI, orders + 2, 9, 9, POINTS);
  }

  int orders() {
    return orders;
  }

  int size() {
    return separations.length;
  }

  double separation(int index) {
    return separations[index];
  }

  /** For samples with one row per separation: their integrals, with one row per pair. */
  ComplexMatrix integrateRows(ComplexMatrix samples) {
    return Products.of(weights, samples);
  }

  /** For samples with one column per separation: their integrals, with one column per pair. */
  ComplexMatrix integrateColumns(ComplexMatrix samples) {
    return Products.of(samples, Products.transposed(weights));
  }

  /**
   * For samples of even functions, with one column per positive separation: their integrals, with
   * one column per pair.
   */
  ComplexMatrix integrateEvenColumns(ComplexMatrix samples) {
    int half = size() / 2;
    double[][] folded = new double[half][weights.length];
    for (int pair = 0; pair < weights.length; pair++) {
      for (int i = 0; i < half; i++) {
        folded[i][pair] = weights[pair][half + i] + weights[pair][half - 1 - i];
      }
    }
    return Products.of(samples, folded);
  }
}
