package org.spacetaper.formats.farfield;

import java.util.Arrays;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Sampled angles on a circle, between which fields are interpolated in their real and imaginary
 * parts.
 */
public final class SampledAngles {
  /** Angles this close, in degrees, are the same: files round them, some as radians. */
  public static final double TOLERANCE_DEG = 1e-3;

  /** Nothing is interpolated across a wider gap, in degrees. */
  public static final double WIDEST_GAP_DEG = 30;

  private static final int NODES_PER_SIDE = 3;
  private static final int NODES_AT_AN_END = 4;

  /** Nodes that are spaced more unevenly than this would make a polynomial swing. */
  private static final double UNEVENNESS = 2.5;

  private final double[] angles;
  private final int[] sources;

  /** Of angles that point the same way, the first is kept. */
  public SampledAngles(double[] anglesDeg) {
    TreeMap<Double, Integer> kept = new TreeMap<>();
    for (int i = 0; i < anglesDeg.length; i++) {
      double angle = wrap(anglesDeg[i]);
      if (kept.subMap(angle - TOLERANCE_DEG, angle + TOLERANCE_DEG).isEmpty()) {
        kept.put(angle, i);
      }
    }
    angles = kept.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    sources = kept.values().stream().mapToInt(Integer::intValue).toArray();
  }

  /** The same direction as an angle above -180 and up to 180 degrees. */
  public static double wrap(double angleDeg) {
    double wrapped = Math.IEEEremainder(angleDeg, 360) + 0.0;
    return wrapped < -180 + TOLERANCE_DEG ? wrapped + 360 : wrapped;
  }

  /** The distinct angles, wrapped and ascending. */
  public double[] anglesDeg() {
    return angles.clone();
  }

  /** The width of the gap that an angle lies in: 0 at a sample, and infinite without samples. */
  public double gapAt(double angleDeg) {
    if (angles.length == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double x = wrap(angleDeg);
    int below = below(x);
    return x - node(below) <= TOLERANCE_DEG ? 0 : gapAfter(below);
  }

  public boolean covers(double angleDeg) {
    return gapAt(angleDeg) <= WIDEST_GAP_DEG + TOLERANCE_DEG;
  }

  /** The field at a covered angle, from the samples by their index in the constructor's array. */
  public FieldPair interpolate(double angleDeg, IntFunction<FieldPair> samples) {
    double x = wrap(angleDeg);
    int below = below(x);
    if (x - node(below) <= TOLERANCE_DEG) {
      return samples.apply(source(below));
    }
    double gap = gapAfter(below);
    int before = evenGaps(below - 1, -1, gap);
    int after = evenGaps(below + 1, 1, gap);
    // Stay centred where both sides allow it.
    int reach = Math.max(Math.min(before, after), NODES_AT_AN_END - 2 - Math.min(before, after));
    int first = below - Math.min(before, reach);
    int last = below + 1 + Math.min(after, reach);
    FieldPair sum = FieldPair.ZERO;
    for (int i = first; i <= last; i++) {
      double weight = 1;
      for (int k = first; k <= last; k++) {
        weight *= k == i ? 1 : (x - node(k)) / (node(i) - node(k));
      }
      sum = sum.plus(samples.apply(source(i)).times(weight));
    }
    return sum;
  }

  private int evenGaps(int start, int step, double gap) {
    int count = 0;
    while (count < NODES_PER_SIDE - 1) {
      double ratio = gapAfter(start + count * step) / gap;
      if (ratio > UNEVENNESS || ratio < 1 / UNEVENNESS) {
        break;
      }
      count++;
    }
    return count;
  }

  /** The last node that is not beyond the angle; -1 stands for the last node, one turn back. */
  private int below(double wrappedDeg) {
    int found = Arrays.binarySearch(angles, wrappedDeg + TOLERANCE_DEG);
    return found >= 0 ? found : -found - 2;
  }

  private double gapAfter(int index) {
    return node(index + 1) - node(index);
  }

  private double node(int index) {
    return angles[Math.floorMod(index, angles.length)]
        + 360.0 * Math.floorDiv(index, angles.length);
  }

  private int source(int index) {
    return sources[Math.floorMod(index, angles.length)];
  }
}
