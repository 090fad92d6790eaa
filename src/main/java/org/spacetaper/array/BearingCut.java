package org.spacetaper.array;

import java.util.List;
import java.util.stream.IntStream;
import org.spacetaper.numeric.ComplexMatrix;

/**
 * One beam along a straight line in (u, v) through its peak, from horizon to horizon.
 *
 * @param bearingDeg the line's direction, from +u toward +v
 */
public record BearingCut(double bearingDeg, List<Sample> samples) {
  /** Bearings wrap round on a diagonal, so that a cut near u or v never flips end for end. */
  public static final double LEAST_BEARING_DEG = -45;

  /**
   * Levels against the beam's own peak, with the polarisations of Ludwig's third definition.
   *
   * @param angleDeg its sine is the direction's cosine along the bearing; for a line through
   *     broadside, it is the angle from there
   */
  public record Sample(double angleDeg, Uv at, double coDb, double crossDb, double totalDb) {}

  public BearingCut {
    samples = List.copyOf(samples);
  }

  /** The {@code angleDeg} of a direction. */
  public static double angleDeg(Uv at, double bearingDeg) {
    double bearing = Math.toRadians(bearingDeg);
    double sine = at.u() * Math.cos(bearing) + at.v() * Math.sin(bearing);
    return Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, sine))));
  }

  /** The bearing of the line through two directions, within 180 degrees above the least. */
  public static double bearingDeg(Uv from, Uv to) {
    return (Math.rint(1e3 * to.plus(-from.u(), -from.v()).phiDeg()) / 1e3 + 360 - LEAST_BEARING_DEG)
            % 180
        + LEAST_BEARING_DEG;
  }

  /**
   * The co-polar pattern of each port of a planar array, along a bearing through broadside, at the
   * angles of the patterns' grid.
   */
  public static ComplexMatrix ports(PatternSet patterns, double bearingDeg) {
    if (bearingDeg == 0) {
      return patterns.sharedField();
    }
    int count = patterns.grid().size();
    PolarisedField field =
        patterns.plane().orElseThrow().ports(Uv.all(path(new Uv(0, 0), bearingDeg, count)));
    return field.stronger(count / 2);
  }

  /** A cut's directions, evenly spaced on the sky and so closer in (u, v) toward the horizon. */
  public static List<Uv> path(Uv through, double bearingDeg, int count) {
    double cos = Math.cos(Math.toRadians(bearingDeg));
    double sin = Math.sin(Math.toRadians(bearingDeg));
    double aside = through.v() * cos - through.u() * sin;
    double reach = Math.sqrt(Math.max(0, 1 - aside * aside));
    return IntStream.range(0, count)
        .mapToDouble(i -> -reach * Math.cos(Math.PI * i / (count - 1)))
        .mapToObj(along -> new Uv(along * cos - aside * sin, along * sin + aside * cos).visible())
        .toList();
  }
}
