package org.spacetaper.formats.folder;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.spacetaper.formats.farfield.FieldPair;
import org.spacetaper.formats.farfield.Sphere;

/** A coordinate plane. Its angle runs from the first direction toward the second. */
enum Plane {
  ZX(Direction.Z, Direction.X, Direction.Y),
  YZ(Direction.Y, Direction.Z, Direction.X),
  XY(Direction.X, Direction.Y, Direction.Z);

  private final Direction from;
  private final Direction toward;
  private final Direction normal;

  Plane(Direction from, Direction toward, Direction normal) {
    this.from = from;
    this.toward = toward;
    this.normal = normal;
  }

  /** The plane of two directions at right angles. */
  static Plane of(Direction first, Direction second) {
    return Arrays.stream(values())
        .filter(plane -> plane.holds(first) && plane.holds(second))
        .findFirst()
        .orElseThrow();
  }

  Direction normal() {
    return normal;
  }

  boolean holds(Direction direction) {
    return !normal.isParallelTo(direction);
  }

  double angleDeg(Direction direction) {
    return Math.toDegrees(
        Math.atan2(
            direction.vector().dotProduct(toward.vector()),
            direction.vector().dotProduct(from.vector())));
  }

  /** The sphere's field in this plane, at the angles of its own grid. */
  Cut cut(Sphere sphere) {
    Map<Double, FieldPair> fields = new TreeMap<>();
    int between = 0;
    for (double angle : sphere.anglesInPlane(from.vector(), toward.vector())) {
      Optional<Sphere.Sample> sample =
          sphere.along(direction(angle), direction(angle + 90), normal.vector());
      if (sample.isPresent()) {
        fields.put(angle, sample.get().field());
        between += sample.get().interpolated() ? 1 : 0;
      }
    }
    return Cut.of(fields, 2 * between > fields.size());
  }

  private Vector3D direction(double angleDeg) {
    return new Vector3D(
        Math.cos(Math.toRadians(angleDeg)),
        from.vector(),
        Math.sin(Math.toRadians(angleDeg)),
        toward.vector());
  }
}
