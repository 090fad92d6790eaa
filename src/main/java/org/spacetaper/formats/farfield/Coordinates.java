package org.spacetaper.formats.farfield;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The two angles of a file's grid. Each pair is a spherical system about one coordinate axis. */
public enum Coordinates {
  THETA_PHI("theta", "phi"),
  /** One cut through broadside and the array axis, held as signed theta at phi = 0. */
  CUT("theta", "phi"),
  /** CST's Ludwig-2 azimuth over elevation, whose poles lie on the y axis. */
  ELEVATION_AZIMUTH("elevation", "azimuth"),
  /** CST's Ludwig-2 elevation over azimuth, whose poles lie on the x axis. */
  ALPHA_EPSILON("alpha", "epsilon");

  private final String firstName;
  private final String secondName;

  Coordinates(String firstName, String secondName) {
    this.firstName = firstName;
    this.secondName = secondName;
  }

  public String firstName() {
    return firstName;
  }

  public String secondName() {
    return secondName;
  }

  public boolean isAboutZ() {
    return this == THETA_PHI || this == CUT;
  }

  /** The first angle as an angle from the grid's pole. */
  double polarDeg(double firstDeg) {
    return switch (this) {
      case THETA_PHI, CUT -> firstDeg;
      case ELEVATION_AZIMUTH -> 90 - firstDeg;
      case ALPHA_EPSILON -> 90 + firstDeg;
    };
  }

  /** A field along the grid's angles, as components away from its pole and around it. */
  FieldPair aboutPole(FieldPair field) {
    return this == ELEVATION_AZIMUTH
        ? new FieldPair(field.second().negate(), field.first())
        : field;
  }

  /** A vector in the grid's own axes, of which the third is the pole. */
  Vector3D toGrid(Vector3D v) {
    return switch (this) {
      case THETA_PHI, CUT -> v;
      case ELEVATION_AZIMUTH -> new Vector3D(v.getZ(), v.getX(), v.getY());
      case ALPHA_EPSILON -> new Vector3D(v.getZ(), v.getY(), -v.getX());
    };
  }
}
