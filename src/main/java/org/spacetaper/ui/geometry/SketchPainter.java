package org.spacetaper.ui.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.formats.cad.ElementShape;
import org.spacetaper.plot.Box;
import org.spacetaper.plot.Ink;
import org.spacetaper.plot.Pen;
import org.spacetaper.plot.PlotAxis;
import org.spacetaper.plot.Range;
import org.spacetaper.plot.Surface;
import org.spacetaper.plot.Surface.Anchor;

/** Draws an array from above, to scale, with element numbers, dimensions, limits and a ruler. */
final class SketchPainter {
  /** The height, in pixels, of the rows of text above and below the board. */
  static final double TEXT_HEIGHT = 78;

  private static final double NUMBERS_HEIGHT = 17;
  private static final Ink SUBSTRATE = new Ink(0xdfeade, 0x1c3027);
  private static final Ink COPPER = new Ink(0xd0904f, 0xc98a4b);
  private static final Ink SELECTED = Ink.series(0);
  private static final Ink FEED = new Ink(0x24292f, 0x0d1117);
  private static final Pen DIMENSION = Pen.of(Ink.MUTED).thin();
  private static final Pen AT_LIMIT = Pen.of(Ink.ALERT).thin();

  private final Sketch sketch;
  private final Layout layout;
  private final Viewport view;
  private final Surface surface;
  private final double width;
  private final double height;
  private final Box strip;

  SketchPainter(Sketch sketch, Viewport view, Surface surface, double width, double height) {
    this.sketch = sketch;
    this.view = view;
    this.surface = surface;
    this.width = width;
    this.height = height;
    layout = sketch.layout();
    double room = Math.max(1, height - TEXT_HEIGHT);
    double tall = Math.min(room, Math.max(20, sketch.heightWl() * view.pixelsPerWl()));
    strip = new Box(0, Math.rint(NUMBERS_HEIGHT + (room - tall) / 2), width, Math.rint(tall));
  }

  /** The height of the array axis in a drawing of this height. */
  static double axisY(double height) {
    return NUMBERS_HEIGHT + Math.max(1, height - TEXT_HEIGHT) / 2;
  }

  void paint() {
    board();
    play();
    if (sketch.design().array().symmetric()) {
      double centre = pixel(layout.centre());
      surface.segment(centre, strip.top(), centre, strip.bottom(), DIMENSION.withDashes());
    }
    for (int n = 0; n < layout.count(); n++) {
      element(n);
    }
    numbers();
    boolean allLabelled = gaps();
    length(allLabelled ? "" : " (zoom in to read every gap)");
    ruler();
  }

  private void board() {
    Range extent = sketch.extentWl();
    if (sketch.design().element() instanceof Element.Patch) {
      surface.fill(shape(extent.at(0.5), extent.span(), sketch.heightWl()), SUBSTRATE, 1);
    } else {
      surface.segment(0, strip.centreY(), width, strip.centreY(), Pen.of(Ink.GRID));
    }
  }

  /** Shades where the selected element's centre can go without moving a neighbour. */
  private void play() {
    int n = sketch.selected();
    ArraySpec array = sketch.design().array();
    if (n < 0 || array.isPinned(n)) {
      return;
    }
    double least = array.minSpacingWl();
    double most = array.maxSpacingWl().orElse(ArraySpec.MAX_LENGTH_WL);
    double spare = array.maxLengthWl().orElse(ArraySpec.MAX_LENGTH_WL) - layout.length();
    int last = layout.count() - 1;
    double reach = array.symmetric() ? spare / 2 : spare;
    double from = n == 0 ? layout.position(0) - reach : layout.position(n - 1) + least;
    double to = n == last ? layout.position(last) + reach : layout.position(n + 1) - least;
    from = n < last ? Math.max(from, layout.position(n + 1) - most) : from;
    to = n > 0 ? Math.min(to, layout.position(n - 1) + most) : to;
    double left = onPage(pixel(from));
    surface.fill(
        new Box(left, strip.top(), Math.max(1, onPage(pixel(to)) - left), strip.height()),
        SELECTED,
        0.18);
  }

  private void element(int n) {
    double at = layout.position(n);
    double x = pixel(at);
    double y = strip.centreY();
    Ink ink = n == sketch.selected() ? SELECTED : COPPER;
    ElementShape.act(
        sketch.design().element(),
        patch -> {
          surface.fill(
              shape(
                  at, sketch.inWavelengths(patch.sizeXMm()), sketch.inWavelengths(patch.sizeYMm())),
              ink,
              1);
          double perMm = sketch.inWavelengths(1) * view.pixelsPerWl();
          double radius =
              Math.max(patch.probeRadiusMm() * perMm, Math.min(1.8, patch.sizeXMm() * perMm / 8));
          double down = -patch.feedYMm() * perMm;
          if (Math.abs(down) + radius < strip.height() / 2) {
            surface.disc(x + patch.feedXMm() * perMm, y + down, radius, FEED);
          }
        },
        dipole -> {
          double thickness = Math.max(2 * dipole.radiusWl(), dotRadius() / 2 / view.pixelsPerWl());
          surface.fill(shape(at, thickness, dipole.lengthWl()), ink, 1);
          surface.disc(x, y, 0.6 * dotRadius(), Ink.TEXT);
        },
        () -> surface.disc(x, y, dotRadius(), ink));
    if (sketch.design().array().isPinned(n)) {
      surface.segment(x, strip.top() + 5, x, strip.top() + 15, Pen.of(Ink.TEXT));
      surface.disc(x, strip.top() + 6, 3.5, Ink.ALERT);
    }
  }

  private double dotRadius() {
    return new Range(1.5, 7)
        .clamp(0.3 * sketch.design().array().minSpacingWl() * view.pixelsPerWl());
  }

  /** A rectangle on the axis, cut to the strip and the page. */
  private Box shape(double centreWl, double widthWl, double heightWl) {
    double left = onPage(pixel(centreWl - widthWl / 2));
    double tall = Math.min(strip.height(), heightWl * view.pixelsPerWl());
    return new Box(
        left, strip.centreY() - tall / 2, onPage(pixel(centreWl + widthWl / 2)) - left, tall);
  }

  private void numbers() {
    LabelRow row = new LabelRow(strip.top() - 8);
    int selected = sketch.selected();
    if (selected >= 0) {
      row.offer(String.valueOf(selected + 1), pixel(layout.position(selected)), SELECTED);
    }
    double room =
        layout.length()
            * view.pixelsPerWl()
            / (Surface.widthOf(String.valueOf(layout.count())) + 10);
    for (double number : PlotAxis.counting("").ticks(new Range(1, layout.count()), room)) {
      row.offer(PlotAxis.tickLabel(number), pixel(layout.position((int) number - 1)), Ink.MUTED);
    }
  }

  /** Returns whether each gap in view has its figure. */
  private boolean gaps() {
    double y = strip.bottom() + 6.5;
    LabelRow row = new LabelRow(y + 11);
    double narrowest =
        IntStream.range(0, layout.count() - 1).mapToDouble(layout::gap).min().orElseThrow();
    boolean terse =
        Surface.widthOf(sketch.lengths().rounded(narrowest, false)) + 8
            > narrowest * view.pixelsPerWl();
    int selected = sketch.selected();
    boolean allLabelled = true;
    for (int n :
        IntStream.concat(IntStream.of(selected, selected - 1), IntStream.range(0, layout.count()))
            .distinct()
            .filter(gap -> gap >= 0 && gap + 1 < layout.count())
            .toArray()) {
      Pen pen = sketch.isGapAtLimit(n) ? AT_LIMIT : DIMENSION;
      double left = pixel(layout.position(n));
      double right = pixel(layout.position(n + 1));
      dimension(left, right, y, pen);
      String text = sketch.lengths().rounded(layout.gap(n), terse);
      // A figure far wider than its gap could be taken for a neighbour's.
      boolean fits = n == selected || Surface.widthOf(text) < 1.5 * (right - left);
      boolean labelled = fits && row.offer(text, (left + right) / 2, pen.ink());
      allLabelled &= labelled || left < 0 || right > width;
    }
    return allLabelled;
  }

  private void length(String hint) {
    double y = strip.bottom() + 31.5;
    double left = pixel(layout.position(0));
    double right = pixel(layout.position(layout.count() - 1));
    dimension(left, right, y, sketch.isLengthAtLimit() ? AT_LIMIT : DIMENSION);
    String text = sketch.lengths().withUnit(layout.length()) + hint;
    double half = Surface.widthOf(text) / 2 + 6;
    double middle = (onPage(left) + onPage(right)) / 2;
    surface.fill(new Box(middle - half, y - 6, 2 * half, 12), Ink.PAPER, 1);
    surface.label(text, middle, y, Anchor.MIDDLE, sketch.isLengthAtLimit() ? Ink.ALERT : Ink.TEXT);
  }

  /** Thin rectangles, which the software renderer fills much faster than it strokes lines. */
  private void dimension(double left, double right, double y, Pen pen) {
    surface.fill(new Box(onPage(left), y - 0.5, onPage(right) - onPage(left), 1), pen.ink(), 1);
    tick(left, y - 3.5, 7, pen.ink());
    tick(right, y - 3.5, 7, pen.ink());
  }

  private void tick(double x, double top, double length, Ink ink) {
    if (x >= 0 && x <= width) {
      surface.fill(new Box(Math.floor(x), top, 1, length), ink, 1);
    }
  }

  private void ruler() {
    double y = Math.floor(height) - 20;
    Lengths lengths = sketch.lengths();
    double per = lengths.perWavelength();
    Range shown = new Range(view.position(0, width) * per, view.position(width, width) * per);
    surface.fill(new Box(0, y, width, 1), Ink.GRID, 1);
    LabelRow row = new LabelRow(y + 10);
    String name = "x (" + lengths.symbol() + ")";
    row.offer(name, Surface.widthOf(name) / 2 + 6, Ink.TEXT);
    for (double value : PlotAxis.of("", "").ticks(shown, width / 60)) {
      tick(pixel(value / per), y, 4, Ink.MUTED);
      row.offer(PlotAxis.tickLabel(value), pixel(value / per), Ink.MUTED);
    }
  }

  private double pixel(double positionWl) {
    return view.pixel(positionWl, width);
  }

  private double onPage(double x) {
    return Math.max(0, Math.min(width, x));
  }

  /** A row of labels that leaves out each one that would touch an earlier one or the edge. */
  private final class LabelRow {
    private final double y;
    private final List<Range> taken = new ArrayList<>();

    LabelRow(double y) {
      this.y = y;
    }

    /** Returns whether the label was drawn. */
    boolean offer(String text, double x, Ink ink) {
      double half = Surface.widthOf(text) / 2 + 1.5;
      if (x >= half
          && x + half <= width
          && taken.stream().noneMatch(other -> other.min() < x + half && x - half < other.max())) {
        taken.add(new Range(x - half, x + half));
        surface.label(text, x, y, Anchor.MIDDLE, ink);
        return true;
      }
      return false;
    }
  }
}
