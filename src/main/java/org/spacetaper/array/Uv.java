package org.spacetaper.array;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.spacetaper.support.Numbers;

/** A direction by its cosines along x and y; broadside is +z. */
public record Uv(double u, double v) {
  public Uv {
    u += 0.0;
    v += 0.0;
  }

  /** Azimuth turns from broadside toward +x, and elevation from there toward +y. */
  public static Uv ofAzimuthElevation(double azimuthDeg, double elevationDeg) {
    double elevation = Math.toRadians(elevationDeg);
    return new Uv(Math.cos(elevation) * Math.sin(Math.toRadians(azimuthDeg)), Math.sin(elevation));
  }

  public static Directions all(List<Uv> directions) {
    return new DirectionList(
        directions.stream().mapToDouble(Uv::u).toArray(),
        directions.stream().mapToDouble(Uv::v).toArray());
  }

  /** Whether it lies above the horizon, or on it within rounding. */
  public boolean isVisible() {
    return u * u + v * v <= 1 + 1e-12;
  }

  /** The cosine along z. */
  public double w() {
    return Math.sqrt(Math.max(0, 1 - u * u - v * v));
  }

  public double thetaDeg() {
    return Math.toDegrees(Math.atan2(Math.hypot(u, v), w()));
  }

  public double phiDeg() {
    return Math.toDegrees(Math.atan2(v, u));
  }

  public double azimuthDeg() {
    return Math.toDegrees(Math.atan2(u, w()));
  }

  public double elevationDeg() {
    return Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, v))));
  }

  public Uv plus(double du, double dv) {
    return new Uv(u + du, v + dv);
  }

  /** This direction, or the nearest on the horizon if it lies beyond. */
  public Uv visible() {
    return isVisible() ? this : new Uv(u / Math.hypot(u, v), v / Math.hypot(u, v));
  }

  /** The angle between two directions. */
  public double degreesTo(Uv other) {
    double chord = Math.hypot(Math.hypot(u - other.u, v - other.v), w() - other.w());
    return Math.toDegrees(2 * Math.asin(Math.min(1, chord / 2)));
  }

  /** The index of the direction that lies nearest to this one. */
  public int nearestOf(List<Uv> others) {
    return IntStream.range(0, others.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> degreesTo(others.get(i))))
        .orElseThrow();
  }

  /** For messages and labels. */
  public String text() {
    return "("
        + Numbers.brief(Math.rint(1000 * u) / 1000 + 0.0)
        + ", "
        + Numbers.brief(Math.rint(1000 * v) / 1000 + 0.0)
        + ")";
  }
}
