package org.spacetaper.array;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Climbs to the nearest maxima of a beam's power, many at a time, by Newton's method. It works in
 * theta times the bearing, in which a pattern is smooth at broadside and even about the horizon.
 */
public final class PeakPolisher {
  private static final int MOST_STEPS = 40;

  /** In nepers of power. */
  private static final double SETTLED = 2e-4;

  /** The span of differences and the longest step, in widths of a side lobe. */
  private static final double SPAN = 0.02;

  private static final double LONGEST = 0.3;

  private static final int[][] STENCIL = {{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}};

  private final Function<List<Uv>, double[]> power;
  private final double span;
  private final double longest;

  /** One climb: its best place so far, and the one to try next. */
  private static final class Climb {
    double a;
    double b;
    double height = Double.NEGATIVE_INFINITY;
    double nextA;
    double nextB;
    double radius;
    boolean settled;
  }

  public PeakPolisher(Function<List<Uv>, double[]> power, double apertureWl) {
    this.power = power;
    span = SPAN / apertureWl;
    longest = LONGEST / apertureWl;
  }

  public List<BeamMap.Spot> polish(List<Uv> starts) {
    List<Climb> all = starts.stream().map(this::begin).toList();
    List<Climb> going = all;
    for (int step = 0; step < MOST_STEPS && !going.isEmpty(); step++) {
      double[] values =
          power.apply(
              going.stream()
                  .flatMap(
                      climb ->
                          Arrays.stream(STENCIL)
                              .map(
                                  at ->
                                      direction(
                                          climb.nextA + span * at[0], climb.nextB + span * at[1])))
                  .toList());
      Arrays.setAll(values, i -> Math.log(Math.max(values[i], Double.MIN_NORMAL)));
      for (int k = 0; k < going.size(); k++) {
        advance(
            going.get(k), Arrays.copyOfRange(values, k * STENCIL.length, (k + 1) * STENCIL.length));
      }
      going = going.stream().filter(climb -> !climb.settled).toList();
    }
    return all.stream()
        .map(climb -> new BeamMap.Spot(direction(climb.a, climb.b), Math.exp(climb.height / 2)))
        .toList();
  }

  private Climb begin(Uv start) {
    Climb climb = new Climb();
    climb.nextA = Math.toRadians(start.thetaDeg()) * Math.cos(Math.toRadians(start.phiDeg()));
    climb.nextB = Math.toRadians(start.thetaDeg()) * Math.sin(Math.toRadians(start.phiDeg()));
    climb.radius = longest;
    return climb;
  }

  private void advance(Climb climb, double[] f) {
    if (f[0] < climb.height) {
      climb.nextA = climb.a + (climb.nextA - climb.a) / 3;
      climb.nextB = climb.b + (climb.nextB - climb.b) / 3;
      climb.radius /= 3;
      climb.settled = climb.radius < span / 10;
      return;
    }
    climb.a = climb.nextA;
    climb.b = climb.nextB;
    climb.height = f[0];
    climb.radius = Math.min(longest, 2 * climb.radius);
    double aa = (f[1] - 2 * f[0] + f[2]) / (span * span);
    double bb = (f[3] - 2 * f[0] + f[4]) / (span * span);
    double ab = (f[5] - f[1] - f[3] + f[0]) / (span * span);
    double gain = 0;
    // Along each principal axis by itself, so that a ridge or a saddle is followed uphill too.
    for (int axis = 0; axis < 2; axis++) {
      double angle = Math.atan2(2 * ab, aa - bb) / 2 + axis * Math.PI / 2;
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      double slope = (cos * (f[1] - f[2]) + sin * (f[3] - f[4])) / (2 * span);
      double curvature = cos * cos * aa + 2 * cos * sin * ab + sin * sin * bb;
      double move =
          Math.abs(slope) < -curvature * climb.radius
              ? -slope / curvature
              : Math.copySign(climb.radius, slope);
      double rise = slope * move + curvature * move * move / 2;
      if (rise > SETTLED / 100) {
        gain += rise;
        climb.nextA += move * cos;
        climb.nextB += move * sin;
      }
    }
    climb.settled = gain < SETTLED;
    if (climb.settled) {
      climb.a = climb.nextA;
      climb.b = climb.nextB;
      climb.height += gain;
    }
  }

  private static Uv direction(double a, double b) {
    double theta = Math.sqrt(a * a + b * b);
    double scale = theta < 1e-9 ? 1 : Math.sin(theta) / theta;
    return new Uv(scale * a, scale * b);
  }
}
