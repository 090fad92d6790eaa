package org.spacetaper.em;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.spacetaper.numeric.Chebyshev;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Products;
import org.spacetaper.numeric.Quadrature;

/**
 * Integrates a function of {@code x - x'} against every pair of the edge-singular shapes {@code
 * T_p(x) / (pi sqrt(1 - x^2))} on the range from -1 to 1, as a single sum over the separation.
 */
final class PairRule {
  private static final int POINTS = 6;
  private static final Map<Integer, PairRule> SINGULAR = new ConcurrentHashMap<>();

  private final int orders;

  /** Ascending, and symmetric about zero, which is not among them. */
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
    Quadrature inner = Quadrature.graded(Math.PI, orders + 2, 9, 9, POINTS);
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
