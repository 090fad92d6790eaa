package org.spacetaper.numeric;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Nodes and weights that turn an integral into a sum. */
public final class Quadrature {
  private static final Map<Integer, GaussIntegrator> LEGENDRE = new ConcurrentHashMap<>();
  private static final double GRADING = 0.35;

  private final double[] nodes;
  private final double[] weights;

  private Quadrature(double[] nodes, double[] weights) {
    this.nodes = nodes;
    this.weights = weights;
  }

  /** A Gauss-Legendre rule of so many points between each pair of neighbouring edges. */
  public static Quadrature between(double[] edges, int points) {
    GaussIntegrator rule =
        LEGENDRE.computeIfAbsent(points, n -> new GaussIntegratorFactory().legendre(n));
    double[] nodes = new double[(edges.length - 1) * points];
    double[] weights = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      double from = edges[i / points];
      double half = (edges[i / points + 1] - from) / 2;
      nodes[i] = from + half * (1 + rule.getPoint(i % points));
      weights[i] = half * rule.getWeight(i % points);
    }
    return new Quadrature(nodes, weights);
  }

  /** Equal panels. */
  public static Quadrature uniform(double from, double to, int panels, int points) {
    double[] edges = new double[panels + 1];
    Arrays.setAll(edges, i -> from + (to - from) * i / panels);
    return between(edges, points);
  }

  /**
   * Two or more equal panels from 0 to {@code length}, of which the first and the last are split
   * again and again toward their end of the range, for integrands that are singular there.
   */
  public static Quadrature graded(
      double length, int panels, int splitsAtStart, int splitsAtEnd, int points) {
    double width = length / panels;
    DoubleStream.Builder edges = DoubleStream.builder().add(0);
    for (int split = splitsAtStart; split > 0; split--) {
      edges.add(width * Math.pow(GRADING, split));
    }
    for (int panel = 1; panel < panels; panel++) {
      edges.add(width * panel);
    }
    for (int split = 1; split <= splitsAtEnd; split++) {
      edges.add(length - width * Math.pow(GRADING, split));
    }
    return between(edges.add(length).build().toArray(), points);
  }

  public int size() {
    return nodes.length;
  }

  public double node(int index) {
    return nodes[index];
  }

  public double weight(int index) {
    return weights[index];
  }
}
