package org.spacetaper.array;

import java.util.Arrays;

/** Any directions, one after the other. */
public final class DirectionList implements Directions {
  private final double[] u;
  private final double[] v;

  public DirectionList(double[] u, double[] v) {
    if (u.length != v.length) {
      throw new IllegalArgumentException("Each direction needs both cosines");
    }
    this.u = u.clone();
    this.v = v.clone();
  }

  /** The directions at one angle from broadside, for each of these angles from x toward y. */
  public static DirectionList ring(double thetaDeg, double... phisDeg) {
    double sine = Math.sin(Math.toRadians(thetaDeg));
    return new DirectionList(
        Arrays.stream(phisDeg).map(phi -> sine * Math.cos(Math.toRadians(phi))).toArray(),
        Arrays.stream(phisDeg).map(phi -> sine * Math.sin(Math.toRadians(phi))).toArray());
  }

  @Override
  public int size() {
    return u.length;
  }

  @Override
  public double u(int index) {
    return u[index];
  }

  @Override
  public double v(int index) {
    return v[index];
  }
}
