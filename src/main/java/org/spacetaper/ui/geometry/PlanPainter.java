package org.spacetaper.ui.geometry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.plot.Box;
import org.spacetaper.plot.Ink;
import org.spacetaper.plot.Pen;
import org.spacetaper.plot.PlotAxis;
import org.spacetaper.plot.Surface;
import org.spacetaper.plot.Surface.Anchor;

/** Draws the plan of a planar array, with its numbers, its extent and the limits that it meets. */
final class PlanPainter extends SketchPainter {
  private static final double DIMENSION_ROOM = 18;
  private static final double RULER_WIDTH = 36;
  private static final double NUMBER_SIZE = 9;

  PlanPainter(Sketch sketch, Viewport view, Surface surface, Box page) {
    super(sketch, view, surface, page);
  }

  static Box frame(Box page) {
    return page.inset(DIMENSION_ROOM, DIMENSION_ROOM, RULER_HEIGHT, RULER_WIDTH);
  }

  void paint() {
    board();
    surface.clipped(view.frame(), this::limits);
    radiators();
    for (int n = 0; n < layout.count(); n++) {
      if (view.shows(PlanRoom.place(layout, n), 0) && sketch.design().array().isPinned(n)) {
        pin(x(n), y(n));
      }
    }
    numbers();
    length(DIMENSION_ROOM / 2 - 0.5, "");
    width(Math.floor(page.width()) - DIMENSION_ROOM / 2);
    ruler();
    rulerY();
  }

  private void limits() {
    ArraySpec array = sketch.design().array();
    Box frame = view.frame();
    if (array.symmetric()) {
      double x = view.pixelX(layout.centre());
      double y = view.pixelY(layout.centreY());
      surface.segment(x, frame.top(), x, frame.bottom(), DIMENSION.withDashes());
      surface.segment(frame.left(), y, frame.right(), y, DIMENSION.withDashes());
    }
    int selected = sketch.selected();
    if (selected >= 0) {
      keepOut(selected, array.minSpacingWl() * view.pixelsPerWl());
    }
    for (int n = 1; n < layout.count(); n++) {
      for (int m = 0; m < n; m++) {
        if (sketch.areAtLimit(m, n)) {
          surface.segment(x(m), y(m), x(n), y(n), AT_LIMIT);
        }
      }
    }
  }

  /** Shades the circle round an element in which no other centre may lie. */
  private void keepOut(int element, double radius) {
    double[] turns = IntStream.range(0, 72).mapToDouble(n -> n * Math.PI / 36).toArray();
    surface.polygon(
        Arrays.stream(turns).map(turn -> x(element) + radius * Math.cos(turn)).toArray(),
        Arrays.stream(turns).map(turn -> y(element) + radius * Math.sin(turn)).toArray(),
        SELECTED,
        0.18);
  }

  /** All numbers where there is room between the elements, and else the selected element's. */
  private void numbers() {
    double half = Math.max(dotRadius(), sketch.footprint().yWl() * view.pixelsPerWl() / 2);
    double pitch = sketch.design().array().minSpacingWl() * view.pixelsPerWl();
    boolean all = pitch > Surface.widthOf(String.valueOf(layout.count())) + 8;
    boolean beside = sketch.footprint().xWl() < sketch.footprint().yWl() / 4;
    for (int n = 0; n < layout.count(); n++) {
      boolean selected = n == sketch.selected();
      double x = beside ? x(n) + 0.6 * dotRadius() + 2 : x(n);
      double y = beside ? y(n) : y(n) - half - 5;
      if ((all || selected) && view.shows(view.position(x, y), 2)) {
        surface.text(
            String.valueOf(n + 1),
            x,
            y,
            beside ? Anchor.START : Anchor.MIDDLE,
            NUMBER_SIZE,
            selected ? SELECTED : Ink.MUTED);
      }
    }
  }

  /** The extent of the centres along y, as a dimension line with its figure. */
  private void width(double x) {
    Pen pen = sketch.isWidthAtLimit() ? AT_LIMIT : DIMENSION;
    double top = view.pixelY(layout.centreY() + layout.width() / 2);
    double bottom = view.pixelY(layout.centreY() - layout.width() / 2);
    surface.fill(new Box(x, downFrame(top), 1, downFrame(bottom) - downFrame(top)), pen.ink(), 1);
    tickY(x - 3, top, 7, pen.ink());
    tickY(x - 3, bottom, 7, pen.ink());
    String text = sketch.lengths().withUnit(layout.width());
    double half = Surface.widthOf(text) / 2 + 6;
    double middle = (downFrame(top) + downFrame(bottom)) / 2;
    surface.fill(new Box(x - 6, middle - half, 12, 2 * half), Ink.PAPER, 1);
    surface.label(text, x, middle, Anchor.UPWARD, sketch.isWidthAtLimit() ? Ink.ALERT : Ink.TEXT);
  }

  private void rulerY() {
    Box frame = view.frame();
    surface.fill(new Box(frame.left() - 1, frame.top(), 1, frame.height()), Ink.GRID, 1);
    surface.label(sketch.lengths().heading("y"), 7, DIMENSION_ROOM / 2, Anchor.START, Ink.TEXT);
    for (double value : marks(view.centreWl().getY(), frame.height())) {
      double y = view.pixelY(value / sketch.lengths().perWavelength());
      tickY(frame.left() - 4, y, 4, Ink.MUTED);
      if (y > frame.top() + 4 && y < frame.bottom() - 4) {
        surface.label(PlotAxis.tickLabel(value), frame.left() - 6, y, Anchor.END, Ink.MUTED);
      }
    }
  }

  private void tickY(double left, double y, double length, Ink ink) {
    if (y == downFrame(y)) {
      surface.fill(new Box(left, Math.floor(y), length, 1), ink, 1);
    }
  }

  private double x(int element) {
    return view.pixelX(layout.position(element));
  }

  private double y(int element) {
    return view.pixelY(layout.positionY(element));
  }
}
