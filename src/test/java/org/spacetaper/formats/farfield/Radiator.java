package org.spacetaper.formats.farfield;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A known far field, by its component along any unit vector at right angles to a direction. */
@FunctionalInterface
public interface Radiator {
  /**
   * A short, elliptically polarised dipole off the origin, which has no symmetry to hide a wrong
   * sign.
   */
  Radiator SKEWED =
      (direction, unit) ->
          new Complex(
                  unit.dotProduct(new Vector3D(1, 0.3, 0.2)),
                  unit.dotProduct(new Vector3D(0.2, -0.5, 0.4)))
              .multiply(new Complex(0, direction.dotProduct(new Vector3D(0.5, -0.3, 0.2))).exp());

  Complex along(Vector3D direction, Vector3D unit);

  default FieldPair at(double thetaDeg, double phiDeg) {
    Vector3D direction = radial(thetaDeg, phiDeg);
    return new FieldPair(
        along(direction, radial(thetaDeg + 90, phiDeg)), along(direction, radial(90, phiDeg + 90)));
  }

  static Vector3D radial(double thetaDeg, double phiDeg) {
    double theta = Math.toRadians(thetaDeg);
    double phi = Math.toRadians(phiDeg);
    return new Vector3D(
        Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta));
  }

  static double distance(FieldPair one, FieldPair other) {
    return Math.sqrt(one.plus(other.times(-1)).power());
  }
}
