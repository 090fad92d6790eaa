package org.spacetaper.array;

/** A beam's main-lobe region in a plane: an ellipse in (u, v) with these half axes. */
public record UvMask(Uv centre, double radiusU, double radiusV) {
  /** How far a direction is from the centre; 1 on the rim. */
  public double distance(Uv direction) {
    return Math.hypot(
        (direction.u() - centre.u()) / radiusU, (direction.v() - centre.v()) / radiusV);
  }

  /** The point of the rim at an angle from +u toward +v; it may lie beyond the horizon. */
  public Uv rim(double radians) {
    return centre.plus(radiusU * Math.cos(radians), radiusV * Math.sin(radians));
  }
}
