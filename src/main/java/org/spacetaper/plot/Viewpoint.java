package org.spacetaper.plot;

/**
 * From where a solid is seen.
 *
 * @param bearingDeg round z, from +x toward +y
 * @param elevationDeg above the array's plane, from 0 to 90
 * @param zoom 1 where all of it fits
 */
public record Viewpoint(double bearingDeg, double elevationDeg, double zoom) {
  public static final Viewpoint USUAL = new Viewpoint(-65, 25, 1);

  public Viewpoint {
    bearingDeg = Math.IEEEremainder(bearingDeg, 360);
    elevationDeg = new Range(0, 90).clamp(elevationDeg);
    zoom = new Range(1, 4).clamp(zoom);
  }

  public Viewpoint moved(double bearingByDeg, double elevationByDeg) {
    return new Viewpoint(bearingDeg + bearingByDeg, elevationDeg + elevationByDeg, zoom);
  }

  public Viewpoint zoomed(double factor) {
    return new Viewpoint(bearingDeg, elevationDeg, zoom * factor);
  }

  /** With the origin at this pixel, and so many pixels to a unit. */
  Camera camera(double originX, double originY, double unit) {
    double bearing = Math.toRadians(bearingDeg);
    double elevation = Math.toRadians(elevationDeg);
    return new Camera(
        originX,
        originY,
        unit,
        Math.cos(bearing),
        Math.sin(bearing),
        Math.cos(elevation),
        Math.sin(elevation));
  }
}
