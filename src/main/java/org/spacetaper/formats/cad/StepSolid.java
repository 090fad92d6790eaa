package org.spacetaper.formats.cad;

import java.util.ArrayList;
import java.util.List;
import org.spacetaper.formats.cad.Outline.Point;

/**
 * The boundary representation of one prism, with exact planes and cylinders. It is built in the
 * prism's own frame: the outline's two coordinates, then the height along the sweep.
 */
final class StepSolid {
  private final StepData data;
  private final Prism prism;
  private final List<String> faces = new ArrayList<>();
  private final List<String> bottomBounds = new ArrayList<>();
  private final List<String> topBounds = new ArrayList<>();

  private StepSolid(StepData data, Prism prism) {
    this.data = data;
    this.prism = prism;
  }

  /** Adds the solid and gives its reference. */
  static String add(StepData data, Prism prism) {
    StepSolid solid = new StepSolid(data, prism);
    solid.wall(prism.outline(), true);
    prism.holes().forEach(hole -> solid.wall(hole, false));
    solid.cap(solid.bottomBounds, prism.from(), false);
    solid.cap(solid.topBounds, prism.to(), true);
    return data.add(
        "MANIFOLD_SOLID_BREP",
        StepData.string(prism.name()),
        data.unnamed("CLOSED_SHELL", StepData.list(solid.faces)));
  }

  /**
   * The side faces along an outline. Its edges run counter-clockwise; a hole uses them in reverse.
   * A circle is cut into two halves, because not every modeller takes a face with a seam.
   */
  private void wall(Outline outline, boolean outer) {
    List<Point> corners = corners(outline);
    List<String> low = corners.stream().map(corner -> vertex(corner, prism.from())).toList();
    List<String> high = corners.stream().map(corner -> vertex(corner, prism.to())).toList();
    List<String> uprights = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      uprights.add(
          edge(low.get(i), high.get(i), line(corners.get(i), prism.from(), direction(0, 0, 1))));
    }
    List<String> lowRim = new ArrayList<>();
    List<String> highRim = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      int next = (i + 1) % corners.size();
      Point start = corners.get(i);
      Point end = corners.get(next);
      String lowEdge = edge(low.get(i), low.get(next), rimCurve(outline, start, end, prism.from()));
      String highEdge =
          edge(high.get(i), high.get(next), rimCurve(outline, start, end, prism.to()));
      String loop =
          loop(
              List.of(
                  use(lowEdge, true),
                  use(uprights.get(next), true),
                  use(highEdge, false),
                  use(uprights.get(i), false)));
      face(List.of(bound(loop, true, outer)), surface(outline, start, end), outer);
      lowRim.add(use(lowEdge, true));
      highRim.add(use(highEdge, true));
    }
    bottomBounds.add(bound(loop(lowRim), outer, !outer));
    topBounds.add(bound(loop(highRim), outer, outer));
  }

  private static List<Point> corners(Outline outline) {
    return outline instanceof Outline.Circle c
        ? List.of(new Point(c.x() + c.radius(), c.y()), new Point(c.x() - c.radius(), c.y()))
        : ((Outline.Rectangle) outline).corners();
  }

  private void cap(List<String> bounds, double height, boolean facingUp) {
    face(bounds, data.unnamed("PLANE", level(new Point(0, 0), height)), facingUp);
  }

  private String rimCurve(Outline outline, Point start, Point end, double height) {
    return outline instanceof Outline.Circle circle
        ? round("CIRCLE", circle, height)
        : line(
            start,
            height,
            direction(Math.signum(end.x() - start.x()), Math.signum(end.y() - start.y()), 0));
  }

  private String surface(Outline outline, Point start, Point end) {
    if (outline instanceof Outline.Circle circle) {
      return round("CYLINDRICAL_SURFACE", circle, prism.from());
    }
    double alongX = Math.signum(end.x() - start.x());
    double alongY = Math.signum(end.y() - start.y());
    return data.unnamed(
        "PLANE",
        data.unnamed(
            "AXIS2_PLACEMENT_3D",
            point(start, prism.from()),
            direction(alongY, -alongX, 0),
            direction(alongX, alongY, 0)));
  }

  private String round(String type, Outline.Circle circle, double height) {
    return data.unnamed(
        type, level(new Point(circle.x(), circle.y()), height), Millimetres.text(circle.radius()));
  }

  /** A frame parallel to the caps. */
  private String level(Point origin, double height) {
    return data.unnamed(
        "AXIS2_PLACEMENT_3D", point(origin, height), direction(0, 0, 1), direction(1, 0, 0));
  }

  private void face(List<String> bounds, String surface, boolean alongNormal) {
    faces.add(
        data.unnamed(
            "ADVANCED_FACE", StepData.list(bounds), surface, StepData.logical(alongNormal)));
  }

  private String bound(String loop, boolean outermost, boolean forward) {
    return data.unnamed(
        outermost ? "FACE_OUTER_BOUND" : "FACE_BOUND", loop, StepData.logical(forward));
  }

  private String loop(List<String> uses) {
    return data.unnamed("EDGE_LOOP", StepData.list(uses));
  }

  private String use(String edge, boolean forward) {
    return data.unnamed("ORIENTED_EDGE", "*", "*", edge, StepData.logical(forward));
  }

  private String edge(String start, String end, String curve) {
    return data.unnamed("EDGE_CURVE", start, end, curve, StepData.logical(true));
  }

  private String line(Point start, double height, String direction) {
    return data.unnamed("LINE", point(start, height), data.unnamed("VECTOR", direction, "1."));
  }

  private String vertex(Point at, double height) {
    return data.unnamed("VERTEX_POINT", point(at, height));
  }

  private String point(Point at, double height) {
    return data.unnamed("CARTESIAN_POINT", inWorld(at.x(), at.y(), height));
  }

  private String direction(double u, double v, double w) {
    return data.unnamed("DIRECTION", inWorld(u, v, w));
  }

  private String inWorld(double u, double v, double w) {
    return prism.axis() == Prism.Axis.Z ? StepData.triple(u, v, w) : StepData.triple(v, w, u);
  }
}
