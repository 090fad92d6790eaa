package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Layout;
import org.spacetaper.numeric.cone.ConeProgram;

/**
 * The layouts that the limits allow, in as few variables as possible.
 *
 * <p>A variable is a displacement from the anchor layout. Mirrored elements share one with opposite
 * signs, elements whose gaps the limits leave no play share one with the same sign, and elements
 * that cannot move have none. What remains has an interior, as the cone solver needs. Every limit
 * then bounds the difference of two variables, so shortest paths give all that they imply.
 */
final class FeasibleLayouts implements VariableBlock {
  /** The node of everything that stays; variable v is node v + 1. */
  private static final int GROUND = 0;

  /** The displacement of node {@code to} exceeds that of node {@code from} by at most the room. */
  private record Edge(int from, int to, double room) {}

  private final ArraySpec array;
  private final Layout anchor;
  private final double reach;
  private final int[] node;
  private final int[] sign;
  private final int nodes;
  private final List<Edge> edges;
  private final double[][] room;

  private FeasibleLayouts(ArraySpec array, Layout anchor, double reach, int[] node, int[] sign) {
    this.array = array;
    this.anchor = anchor;
    this.reach = reach;
    this.node = node;
    this.sign = sign;
    nodes = Arrays.stream(node).max().orElseThrow() + 1;
    edges = edges();
    room = shortestPaths(nodes, edges);
  }

  static FeasibleLayouts of(ArraySpec array) {
    return around(array, array.start(), Double.POSITIVE_INFINITY);
  }

  /** The allowed layouts in which no element is further than the reach from an allowed anchor. */
  static FeasibleLayouts around(ArraySpec array, Layout anchor, double reachWl) {
    int count = array.count();
    int[] node = new int[count];
    int[] sign = new int[count];
    for (int n = 0; n < count; n++) {
      int mirror = count - 1 - n;
      boolean stays =
          array.isPinned(n) || (array.symmetric() && (n == mirror || array.isPinned(mirror)));
      int leader = array.symmetric() ? Math.max(n, mirror) : n;
      node[n] = stays ? GROUND : leader + 1;
      sign[n] = leader == n ? 1 : -1;
    }
    return new FeasibleLayouts(array, anchor, reachWl, node, sign).merged();
  }

  @Override
  public int size() {
    return nodes - 1;
  }

  @Override
  public void reduce(Gradient gradient, double factor, double[] local, int first) {
    for (int n = 0; n < node.length; n++) {
      if (node[n] != GROUND) {
        local[first + node[n] - 1] += factor * sign[n] * gradient.byShared()[n];
      }
    }
  }

  @Override
  public void expand(double[] x, int first, double radius, double[] changes) {
    for (int n = 0; n < node.length; n++) {
      changes[n] = node[n] == GROUND ? 0 : radius * sign[n] * x[first + node[n] - 1];
    }
  }

  @Override
  public ArrayState apply(ArrayState at, Increment step) {
    double[] positions = new double[node.length];
    Arrays.setAll(positions, n -> at.layout().position(n) + step.shared(n));
    return at.with(fit(positions));
  }

  /** Adds only the limits that a step can meet. */
  @Override
  public void constrain(ConeProgram program, int first, ArrayState state, double radius) {
    double[] at = displacements(state.layout().positions());
    for (int v = 1; v < nodes; v++) {
      program.bound(
          first + v - 1,
          -Math.min(1, Math.max(0, room[v][GROUND] + at[v]) / radius),
          Math.min(1, Math.max(0, room[GROUND][v] - at[v]) / radius));
    }
    for (Edge edge : edges) {
      double slack = Math.max(0, edge.room() - at[edge.to()] + at[edge.from()]) / radius;
      if (edge.from() != GROUND && edge.to() != GROUND && slack < 2) {
        double[] factors = new double[first + size()];
        factors[first + edge.to() - 1] = 1;
        factors[first + edge.from() - 1] = -1;
        program.limit(0, factors, slack);
      }
    }
  }

  /** An allowed layout near any positions: each variable in turn is clamped to what is left. */
  Layout fit(double[] positions) {
    double[] at = displacements(positions);
    for (int v = 1; v < nodes; v++) {
      for (int settled = v - 1; settled >= GROUND; settled--) {
        at[v] = Math.max(at[v], at[settled] - room[v][settled]);
        at[v] = Math.min(at[v], at[settled] + room[settled][v]);
      }
    }
    double[] fitted = new double[node.length];
    Arrays.setAll(fitted, n -> anchor.position(n) + sign[n] * at[node[n]]);
    return Layout.of(fitted);
  }

  /** The mean displacement of each node's elements. */
  private double[] displacements(double[] positions) {
    double[] sum = new double[nodes];
    int[] members = new int[nodes];
    for (int n = 0; n < node.length; n++) {
      sum[node[n]] += sign[n] * (positions[n] - anchor.position(n));
      members[node[n]]++;
    }
    Arrays.setAll(sum, v -> v == GROUND ? 0 : sum[v] / members[v]);
    return sum;
  }

  /** Joins the nodes that have no play against each other, and drops those without elements. */
  private FeasibleLayouts merged() {
    List<Integer> leaders = new ArrayList<>(List.of(GROUND));
    int[] joined = new int[node.length];
    for (int n = node.length - 1; n >= 0; n--) {
      int own = node[n];
      joined[n] =
          IntStream.range(0, leaders.size())
              .filter(
                  k -> room[own][leaders.get(k)] + room[leaders.get(k)][own] <= Layout.TOLERANCE_WL)
              .findFirst()
              .orElse(leaders.size());
      if (joined[n] == leaders.size()) {
        leaders.add(own);
      }
    }
    return new FeasibleLayouts(array, anchor, reach, joined, sign);
  }

  private List<Edge> edges() {
    Set<Edge> all = new LinkedHashSet<>();
    int last = node.length - 1;
    double widest = array.maxSpacingWl().orElse(Double.POSITIVE_INFINITY);
    for (int n = 0; n < last; n++) {
      all.add(edge(n + 1, n, anchor.gap(n) - array.minSpacingWl()));
      all.add(edge(n, n + 1, widest - anchor.gap(n)));
    }
    all.add(edge(0, last, array.maxLengthWl().orElse(ArraySpec.MAX_LENGTH_WL) - anchor.length()));
    for (int v = 1; v < nodes; v++) {
      all.add(new Edge(GROUND, v, reach));
      all.add(new Edge(v, GROUND, reach));
    }
    return all.stream().filter(e -> e.from() != e.to() && Double.isFinite(e.room())).toList();
  }

  /** The limit that one element's shift exceeds another's by at most the slack. */
  private Edge edge(int from, int to, double slack) {
    // An anchor may miss a limit by the input tolerance; that limit then gets no worse.
    double allowed = Math.max(0, slack);
    if (node[from] == node[to] && sign[from] != sign[to]) {
      return sign[to] > 0
          ? new Edge(GROUND, node[to], allowed / 2)
          : new Edge(node[to], GROUND, allowed / 2);
    }
    boolean mirrored = sign[node[to] == GROUND ? from : to] < 0;
    return mirrored
        ? new Edge(node[to], node[from], allowed)
        : new Edge(node[from], node[to], allowed);
  }

  private static double[][] shortestPaths(int nodes, List<Edge> edges) {
    double[][] path = new double[nodes][nodes];
    for (int v = 0; v < nodes; v++) {
      Arrays.fill(path[v], Double.POSITIVE_INFINITY);
      path[v][v] = 0;
    }
    for (Edge edge : edges) {
      path[edge.from()][edge.to()] = Math.min(path[edge.from()][edge.to()], edge.room());
    }
    for (int via = 0; via < nodes; via++) {
      double[] onward = path[via];
      for (double[] row : path) {
        double toVia = row[via];
        for (int to = 0; to < nodes; to++) {
          row[to] = Math.min(row[to], toVia + onward[to]);
        }
      }
    }
    return path;
  }
}
