package org.spacetaper.plot;

import org.spacetaper.array.UvLevels;
import org.spacetaper.plot.Surface.Anchor;

/**
 * A pattern as a surface over the array's plane, whose distance from the origin and whose colour
 * both show the level. It is seen from one viewpoint.
 */
public final class PatternSolid implements Layer {
  /** A picture has so many pixels along each one of the page, which smooths its edges. */
  private static final double FINENESS = 1.5;

  private static final int LARGEST_PICTURE = 1400;
  private static final int RING_POINTS = 73;
  private static final double AXIS_LENGTH = 1.1;

  private final UvLevels levels;
  private final Range range;
  private final SolidMesh mesh;
  private final Viewpoint viewpoint;

  /** The lowest level of the range lies at the origin. */
  public PatternSolid(UvLevels levels, Range range) {
    this(levels, range, new SolidMesh(levels, range), Viewpoint.USUAL);
  }

  private PatternSolid(UvLevels levels, Range range, SolidMesh mesh, Viewpoint viewpoint) {
    this.levels = levels;
    this.range = range;
    this.mesh = mesh;
    this.viewpoint = viewpoint;
  }

  public PatternSolid seenFrom(Viewpoint other) {
    return new PatternSolid(levels, range, mesh, other);
  }

  public Viewpoint viewpoint() {
    return viewpoint;
  }

  public UvLevels levels() {
    return levels;
  }

  public PlotAxis scale() {
    return PlotAxis.of("Level", "dB").between(range.min(), range.max());
  }

  PatternSolid over(Range other) {
    return other.equals(range) ? this : new PatternSolid(levels, other).seenFrom(viewpoint);
  }

  /** Seen from above, the surface hides the plane and is never hidden by it. */
  void paint(Box box, Surface surface) {
    double below = Math.sin(Math.toRadians(viewpoint.elevationDeg()));
    double unit =
        viewpoint.zoom()
            * Math.min(box.width() / 2, box.height() / (1 + Math.max(below, 0.1)))
            / (AXIS_LENGTH + 0.08);
    double centreY = box.centreY() + unit * (1 - below) / 2;
    Camera camera = viewpoint.camera(box.centreX(), centreY, unit);
    for (double radius : new double[] {0.5, 1}) {
      double[] x = new double[RING_POINTS];
      double[] y = new double[RING_POINTS];
      for (int i = 0; i < RING_POINTS; i++) {
        double angle = 2 * Math.PI * i / (RING_POINTS - 1);
        x[i] = camera.x(radius * Math.cos(angle), radius * Math.sin(angle));
        y[i] = camera.y(radius * Math.cos(angle), radius * Math.sin(angle), 0);
      }
      surface.line(x, y, RING_POINTS, Pen.of(radius < 1 ? Ink.GRID : Ink.MUTED).thin());
    }
    axis(camera, surface, "x", AXIS_LENGTH, 0, 0);
    axis(camera, surface, "y", 0, AXIS_LENGTH, 0);
    if (viewpoint.elevationDeg() < 80) {
      axis(camera, surface, "z", 0, 0, AXIS_LENGTH);
    }
    double left = Math.max(box.left(), box.centreX() - 1.2 * unit);
    Box area = new Box(left, box.top(), 2 * (box.centreX() - left), box.height());
    double fine = Math.min(FINENESS, LARGEST_PICTURE / Math.max(area.width(), area.height()));
    int width = (int) Math.ceil(fine * area.width());
    int height = (int) Math.ceil(fine * area.height());
    surface.picture(
        mesh.picture(
            viewpoint.camera(fine * area.width() / 2, fine * (centreY - area.top()), fine * unit),
            width,
            height),
        new Box(area.left(), area.top(), width / fine, height / fine));
  }

  private static void axis(
      Camera camera, Surface surface, String name, double x, double y, double z) {
    surface.segment(
        camera.x(0, 0),
        camera.y(0, 0, 0),
        camera.x(x, y),
        camera.y(x, y, z),
        Pen.of(Ink.MUTED).thin());
    surface.label(
        name,
        camera.x(1.05 * x, 1.05 * y),
        camera.y(1.05 * x, 1.05 * y, 1.05 * z),
        Anchor.MIDDLE,
        Ink.TEXT);
  }
}
