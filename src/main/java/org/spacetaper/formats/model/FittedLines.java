package org.spacetaper.formats.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Mesh lines along an axis on which the edges and probes of scattered patches come arbitrarily
 * close. A line for each would make tiny cells, and so a tiny time step. Here no cell is below half
 * an edge cell, and a shortest path over a fine lattice finds the lines that serve all best.
 *
 * @param size a patch's, along the axis
 * @param feed the probe's offset from a centre
 */
record FittedLines(List<Double> centres, double size, double feed, double edgeCell, double cell) {
  /** The lattice has so many steps in an edge cell. */
  private static final int STEPS = 18;

  /** A misplaced probe matters less than a misplaced edge, which detunes the patch. */
  private static final double PROBE_WEIGHT = 0.25;

  private static final double SMALL_CELL_WEIGHT = 0.01;
  private static final double COST_OF_A_CELL = 1e-4;

  /** Where the edge of a sheet acts in the cell that it crosses, on its low or its high side. */
  static double edgeIn(double from, double to, int side) {
    return side > 0 ? from + (to - from) / 3 : to - (to - from) / 3;
  }

  List<Double> between(double from, double to) {
    int last = (int) Math.ceil((to - from) / edgeCell * STEPS);
    double step = (to - from) / last;
    double[] costs = new double[last + 1];
    Arrays.fill(costs, 1, last + 1, Double.POSITIVE_INFINITY);
    int[] before = new int[last + 1];
    for (int end = 1; end <= last; end++) {
      double high = from + end * step;
      double[] near =
          centres.stream()
              .mapToDouble(Double::doubleValue)
              .filter(centre -> Math.abs(centre - high) <= size / 2 + cell)
              .toArray();
      for (int start = end - STEPS / 2; start >= 0 && (end - start) * step <= cell; start--) {
        double cost = costs[start] + cost(from + start * step, high, near);
        if (cost < costs[end]) {
          costs[end] = cost;
          before[end] = start;
        }
      }
    }
    List<Double> lines = new ArrayList<>(List.of(to));
    for (int at = last; at > 0; at = before[at]) {
      lines.add(from + before[at] * step);
    }
    Collections.reverse(lines);
    return lines;
  }

  /** In squared edge cells. */
  private double cost(double from, double to, double[] near) {
    double width = to - from;
    double squares = SMALL_CELL_WEIGHT * Math.pow(Math.max(0, edgeCell - width), 2);
    for (double centre : near) {
      for (int side = -1; side <= 1; side += 2) {
        double edge = centre + side * size / 2;
        if (edge >= from && edge < to) {
          squares += Math.pow(edgeIn(from, to, side) - edge, 2);
          squares += Math.pow(Math.max(0, width - edgeCell), 2);
        }
      }
      double probe = centre + feed;
      if (probe >= from && probe < to) {
        squares += PROBE_WEIGHT * Math.pow(Math.min(probe - from, to - probe), 2);
      }
    }
    return COST_OF_A_CELL + squares / (edgeCell * edgeCell);
  }
}
