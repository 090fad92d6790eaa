package org.spacetaper.formats.cad;

import java.util.List;

/** A closed figure in a plane, in millimetres. */
public sealed interface Outline {
  /** With its sides along the axes. */
  record Rectangle(double minX, double minY, double maxX, double maxY) implements Outline {
    public double width() {
      return maxX - minX;
    }

    public double height() {
      return maxY - minY;
    }

    /** Counter-clockwise from the lower left. */
    List<Point> corners() {
      return List.of(
          new Point(minX, minY),
          new Point(maxX, minY),
          new Point(maxX, maxY),
          new Point(minX, maxY));
    }
  }

  /** By its centre and radius. */
  record Circle(double x, double y, double radius) implements Outline {
    Circle withRadius(double other) {
      return new Circle(x, y, other);
    }
  }

  /** A place in the plane. */
  record Point(double x, double y) {}
}
