package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Footprint;
import org.spacetaper.array.Layout;
import org.spacetaper.numeric.cone.ConeProgram;

/**
 * The planar layouts that the limits allow. Coordinates are all x and then all y.
 *
 * <p>A variable is a displacement from the anchor layout along one axis. Mirror images share
 * theirs, and pinned elements have none. Everything else is a {@link PairLimits limit on a pair}.
 */
final class FeasiblePlane implements VariableBlock {
  private static final int FIXED = -1;

  /** A limit that is missed by less than this is kept, but for rounding. */
  private static final double ROUNDING_WL = 1e-10;

  /**
   * Each limit leaves a step this share of the radius, so that the cone program has an interior.
   */
  private static final double LEAST_PLAY = 1e-5;

  /** Parting a pair by more than it lacks ends the pushing to and fro in a crowd. */
  private static final double OVERSHOOT = 1.5;

  private static final int SWEEPS = 1500;
  private static final int RETREATS = 5;

  private final ArraySpec array;
  private final Layout anchor;
  private final double[] origin;
  private final double reach;
  private final PairLimits limits;
  private final int count;

  /** For each coordinate, its variable and the sign with which it follows that. */
  private final int[] variable;

  private final int[] sign;

  /** For each variable, its coordinates. */
  private final List<int[]> members = new ArrayList<>();

  /** Whether an element is the first among its mirror images. */
  private final boolean[] leads;

  private FeasiblePlane(ArraySpec array, PairLimits limits, Layout anchor, double reachWl) {
    this.array = array;
    this.anchor = anchor;
    origin = coordinates(anchor);
    reach = reachWl;
    this.limits = limits;
    count = anchor.count();
    variable = new int[2 * count];
    sign = new int[2 * count];
    leads = new boolean[count];
    Arrays.fill(variable, FIXED);
    List<Integer> inX = mirrors(true);
    List<Integer> inY = mirrors(false);
    for (int n = 0; n < count; n++) {
      int[] images = {n, inX.get(n), inY.get(n), inX.get(inY.get(n))};
      leads[n] = Arrays.stream(images).min().orElseThrow() == n;
      if (leads[n] && Arrays.stream(images).noneMatch(array::isPinned)) {
        if (!array.symmetric() || images[1] != n) {
          addVariable(0, images, 1, -1, 1, -1);
        }
        if (!array.symmetric() || images[2] != n) {
          addVariable(count, images, 1, 1, -1, -1);
        }
      }
    }
  }

  static FeasiblePlane of(ArraySpec array, Footprint footprint) {
    return around(array, footprint, array.start(), Double.POSITIVE_INFINITY);
  }

  /** The allowed layouts with no coordinate further than the reach from an allowed anchor's. */
  static FeasiblePlane around(ArraySpec array, Footprint footprint, Layout anchor, double reachWl) {
    return new FeasiblePlane(
        array, PairLimits.of(array, footprint, anchor), anchor.inPlane(), reachWl);
  }

  /** The same variables, for the layouts that a model can solve whether they are allowed or not. */
  FeasiblePlane solvable() {
    return new FeasiblePlane(array, limits.ofFootprintAlone(), anchor, Double.POSITIVE_INFINITY);
  }

  private List<Integer> mirrors(boolean inX) {
    return array.symmetric()
        ? anchor.mirrors(inX).or(() -> array.start().mirrors(inX)).orElseThrow()
        : IntStream.range(0, count).boxed().toList();
  }

  private void addVariable(int axis, int[] images, int... signs) {
    for (int k = images.length - 1; k >= 0; k--) {
      variable[axis + images[k]] = members.size();
      sign[axis + images[k]] = signs[k];
    }
    members.add(Arrays.stream(images).distinct().map(n -> axis + n).toArray());
  }

  static double[] coordinates(Layout layout) {
    double[] all = Arrays.copyOf(layout.positions(), 2 * layout.count());
    System.arraycopy(layout.positionsY(), 0, all, layout.count(), layout.count());
    return all;
  }

  static Layout layout(double[] coordinates) {
    int half = coordinates.length / 2;
    return Layout.planar(
        Arrays.copyOf(coordinates, half), Arrays.copyOfRange(coordinates, half, 2 * half));
  }

  Layout anchor() {
    return anchor;
  }

  PairLimits limits() {
    return limits;
  }

  @Override
  public int size() {
    return members.size();
  }

  @Override
  public void reduce(Gradient gradient, double factor, double[] local, int first) {
    reduce(gradient.byShared(), factor, local, first);
  }

  /** Adds a multiple of derivatives by the coordinates to those by the variables. */
  void reduce(double[] byCoordinate, double factor, double[] local, int first) {
    for (int k = 0; k < variable.length; k++) {
      if (variable[k] != FIXED) {
        local[first + variable[k]] += factor * sign[k] * byCoordinate[k];
      }
    }
  }

  @Override
  public void expand(double[] x, int first, double radius, double[] changes) {
    for (int k = 0; k < variable.length; k++) {
      changes[k] = variable[k] == FIXED ? 0 : radius * sign[k] * x[first + variable[k]];
    }
  }

  @Override
  public ArrayState apply(ArrayState at, Increment step) {
    double[] from = coordinates(at.layout());
    double[] to = new double[from.length];
    Arrays.setAll(to, k -> from[k] + step.shared(k));
    return at.with(fit(to, at.layout()));
  }

  /** Adds only the limits that a step can meet. */
  @Override
  public void constrain(ConeProgram program, int first, ArrayState state, double radius) {
    double[] at = coordinates(state.layout());
    double[] moved = variables(at);
    for (int v = 0; v < moved.length; v++) {
      program.bound(
          first + v,
          -Math.min(1, Math.max(LEAST_PLAY, (reach + moved[v]) / radius)),
          Math.min(1, Math.max(LEAST_PLAY, (reach - moved[v]) / radius)));
    }
    double[] factors = new double[first + size()];
    limits.near(
        at,
        2 * Math.sqrt(2) * radius,
        (n, m, towardX, towardY, slack) -> {
          // Any other pair is the mirror image of one with a leader.
          if (leads[n] || leads[m]) {
            Arrays.fill(factors, 0);
            addOffset(n, m, -towardX, -towardY, factors, first);
            double room = Math.max(LEAST_PLAY, slack / radius);
            if (Arrays.stream(factors).map(Math::abs).sum() > room) {
              program.limit(0, factors, room);
            }
          }
        });
  }

  /**
   * A price times the squares by which the variables break the reach and some limits. Adds its
   * derivatives to a gradient.
   */
  double penalty(PairLimits kept, double[] variables, double price, double[] gradient) {
    double[] sum = {0};
    kept.near(
        coordinates(variables),
        0,
        (n, m, towardX, towardY, slack) -> {
          double lack = -slack;
          sum[0] += price * lack * lack;
          addOffset(n, m, -2 * price * lack * towardX, -2 * price * lack * towardY, gradient, 0);
        });
    for (int v = 0; v < variables.length; v++) {
      double lack = Math.abs(variables[v]) - reach;
      if (lack > 0) {
        sum[0] += price * lack * lack;
        gradient[v] += Math.copySign(2 * price * lack, variables[v]);
      }
    }
    return sum[0];
  }

  /** Adds the derivatives, by the variables, of a pair's offset along a vector. */
  private void addOffset(int n, int m, double alongX, double alongY, double[] local, int first) {
    add(n, alongX, local, first);
    add(m, -alongX, local, first);
    add(count + n, alongY, local, first);
    add(count + m, -alongY, local, first);
  }

  private void add(int coordinate, double amount, double[] local, int first) {
    if (variable[coordinate] != FIXED) {
      local[first + variable[coordinate]] += sign[coordinate] * amount;
    }
  }

  /** The mean displacement of each variable's coordinates. */
  double[] variables(double[] coordinates) {
    double[] moved = new double[size()];
    for (int v = 0; v < moved.length; v++) {
      for (int k : members.get(v)) {
        moved[v] += sign[k] * (coordinates[k] - origin[k]) / members.get(v).length;
      }
    }
    return moved;
  }

  /** The coordinates that the variables stand for. They keep the pins and the symmetry. */
  double[] coordinates(double[] variables) {
    double[] at = new double[origin.length];
    expand(variables, 0, 1, at);
    Arrays.setAll(at, k -> origin[k] + at[k]);
    return at;
  }

  /** An allowed layout near any positions, or else one nearer to the anchor. */
  Layout fit(double[] x, double[] y) {
    return fit(coordinates(Layout.planar(x, y)), anchor);
  }

  /** An allowed layout near any coordinates, or else one nearer to the given allowed layout. */
  Layout fit(double[] coordinates, Layout allowed) {
    double[] safe = variables(coordinates(allowed));
    double[] wanted = variables(coordinates);
    for (int retreat = 0; retreat < RETREATS; retreat++) {
      Optional<Layout> parted = parted(wanted);
      if (parted.isPresent()) {
        return parted.get();
      }
      Arrays.setAll(wanted, v -> safe[v] + (wanted[v] - safe[v]) / 3);
    }
    return allowed;
  }

  /** Mends one broken limit after the other, until all hold; absent if they never do. */
  private Optional<Layout> parted(double[] variables) {
    Parting parting = new Parting(variables);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      if (parting.sweepFindsNothing()) {
        return Optional.of(layout(parting.at));
      }
    }
    return Optional.empty();
  }

  private final class Parting implements PairLimits.Tangent {
    private final double[] moved;
    private final double[] at;
    private final double[] slope = new double[size()];
    private boolean kept;

    Parting(double[] variables) {
      moved = Arrays.stream(variables).map(this::withinReach).toArray();
      at = coordinates(moved);
    }

    private double withinReach(double displacement) {
      return Math.max(-reach, Math.min(reach, displacement));
    }

    boolean sweepFindsNothing() {
      kept = true;
      limits.near(at, 0, this);
      return kept;
    }

    @Override
    public void accept(int n, int m, double towardX, double towardY, double slackWl) {
      if (slackWl >= -ROUNDING_WL) {
        return;
      }
      kept = false;
      addOffset(n, m, towardX, towardY, slope, 0);
      int[] involved = {variable[n], variable[m], variable[count + n], variable[count + m]};
      double[] slopes = new double[involved.length];
      double squared = 0;
      for (int k = 0; k < involved.length; k++) {
        if (involved[k] != FIXED) {
          slopes[k] = slope[involved[k]];
          slope[involved[k]] = 0;
          squared += slopes[k] * slopes[k];
        }
      }
      for (int k = 0; k < involved.length; k++) {
        if (slopes[k] != 0) {
          // Where pins leave a pair almost no way to part, the tangent would throw it far.
          move(involved[k], -OVERSHOOT * slackWl * slopes[k] / Math.max(squared, 0.25));
        }
      }
    }

    private void move(int v, double byWl) {
      moved[v] = withinReach(moved[v] + byWl);
      for (int k : members.get(v)) {
        at[k] = origin[k] + sign[k] * moved[v];
      }
    }
  }
}
