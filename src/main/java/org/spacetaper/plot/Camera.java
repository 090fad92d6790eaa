package org.spacetaper.plot;

/** The parallel projection of a {@link Viewpoint} to pixels. */
record Camera(
    double originX,
    double originY,
    double unit,
    double cosBearing,
    double sinBearing,
    double cosElevation,
    double sinElevation) {
  double x(double x, double y) {
    return originX + unit * right(x, y);
  }

  double y(double x, double y, double z) {
    return originY - unit * up(x, y, z);
  }

  double right(double x, double y) {
    return y * cosBearing - x * sinBearing;
  }

  double up(double x, double y, double z) {
    return z * cosElevation - (x * cosBearing + y * sinBearing) * sinElevation;
  }

  /** Toward the viewer. */
  double near(double x, double y, double z) {
    return z * sinElevation + (x * cosBearing + y * sinBearing) * cosElevation;
  }
}
