package org.spacetaper.formats.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.spacetaper.array.Element;
import org.spacetaper.support.Numbers;

/** The dimensioned top view of an array, which the DXF, the preview and the report all show. */
public final class Drawing {
  /** What a figure stands for. */
  public enum Layer {
    BOARD,
    PATCH,
    FEED,
    WIRE,
    POSITION,
    DIMENSIONS
  }

  /** One thing drawn. */
  public sealed interface Figure {
    Layer layer();
  }

  /** A closed outline. */
  public record Shape(Layer layer, Outline outline) implements Figure {}

  /** A straight line. */
  public record Line(Layer layer, double x1, double y1, double x2, double y2) implements Figure {}

  /** The centre of an element without geometry. */
  public record Mark(Layer layer, double x, double y) implements Figure {}

  /** How a label lies against its point, which is on its baseline. */
  public enum Anchor {
    LEFT,
    CENTRE,
    /** Reads upward from the point. */
    UPWARD
  }

  /** One line of text whose capitals are {@link #textHeight} high. */
  public record Label(Layer layer, double x, double y, Anchor anchor, String text)
      implements Figure {}

  /** A generous width of one character, in text heights. */
  private static final double CHARACTER_WIDTH = 0.95;

  /** In characters: where the captions of a narrow plane wrap, and one block of its table. */
  private static final int SHORTEST_CAPTION = 60;

  private static final int BLOCK = 23;

  private final PhysicalArray array;
  private final List<Figure> figures = new ArrayList<>();
  private final double textHeight;
  private final Outline.Rectangle extent;

  public Drawing(PhysicalArray array) {
    this(array, false);
  }

  /** The same for a workshop: where the centres are scattered in a plane, a table lists them. */
  public static Drawing withCentres(PhysicalArray array) {
    return new Drawing(array, true);
  }

  private Drawing(PhysicalArray array, boolean listed) {
    this.array = array;
    Outline.Rectangle body =
        ElementShape.choose(array.element(), this::drawPatches, this::drawWires, this::drawMarks);
    boolean planar = array.layout().isPlanar();
    boolean scattered = planar && array.perPort() == 1;
    textHeight =
        planar
            ? Math.min(array.tightestMm() / 4, Math.max(body.width(), body.height()) / 70)
            : Math.min(array.tightestMm() / 3, body.width() / 100);
    if (scattered) {
      drawNumbers();
    }
    double top = scattered ? body.maxY() : drawOrdinates(body);
    double bottom = drawLengths(body);
    double left = planar ? drawWidth(body) : body.minX();
    double right = array.perPort() > 1 ? drawRows(body) : body.maxX();
    int room = Math.max(SHORTEST_CAPTION, (int) (body.width() / widthOf(" ")));
    for (String caption :
        Stream.of(
                Optional.of(array.title()),
                Optional.of(summary()),
                array.sharing(),
                array.caution())
            .flatMap(Optional::stream)
            .flatMap(text -> planar ? WordUtils.wrap(text, room).lines() : Stream.of(text))
            .toList()) {
      bottom -= 2 * textHeight;
      label(body.minX(), bottom, Anchor.LEFT, caption);
      right = Math.max(right, body.minX() + widthOf(caption));
    }
    if (scattered && listed) {
      bottom = drawCentres(body.minX(), bottom - 4 * textHeight, room);
      right = Math.max(right, body.minX() + room * widthOf(" "));
    }
    extent =
        new Outline.Rectangle(
            left - 2 * textHeight,
            bottom - 2 * textHeight,
            right + 2 * textHeight,
            top + textHeight);
  }

  /** In drawing order. */
  public List<Figure> figures() {
    return List.copyOf(figures);
  }

  public double textHeight() {
    return textHeight;
  }

  /** Holds every figure, with a margin. */
  public Outline.Rectangle extent() {
    return extent;
  }

  private Outline.Rectangle drawPatches(Element.Patch patch) {
    figures.add(new Shape(Layer.BOARD, array.board(patch)));
    for (int n = 0; n < array.count(); n++) {
      figures.add(new Shape(Layer.PATCH, array.copper(patch, n)));
      figures.add(new Shape(Layer.FEED, array.probe(patch, n)));
    }
    return array.board(patch);
  }

  private Outline.Rectangle drawWires(Element.Dipole dipole) {
    double half = dipole.lengthWl() * array.wavelengthMm() / 2;
    for (int n = 0; n < array.count(); n++) {
      double x = array.xMm(n);
      double y = array.yMm(n);
      figures.add(new Line(Layer.WIRE, x, y - half, x, y + half));
      figures.add(
          new Shape(
              Layer.FEED, new Outline.Circle(x, y, dipole.radiusWl() * array.wavelengthMm())));
    }
    return strip(half);
  }

  private Outline.Rectangle drawMarks() {
    for (int n = 0; n < array.count(); n++) {
      figures.add(new Mark(Layer.POSITION, array.xMm(n), array.yMm(n)));
    }
    return strip(array.wavelengthMm() / (array.layout().isPlanar() ? 4 : 20));
  }

  private Outline.Rectangle strip(double half) {
    return array.centres(array.wavelengthMm() / 4, half);
  }

  /** Each element's number: on a patch above its centre, and else to the right of that. */
  private void drawNumbers() {
    boolean inside = array.element() instanceof Element.Patch;
    for (int n = 0; n < array.count(); n++) {
      label(
          array.xMm(n) + (inside ? 0 : textHeight / 2),
          array.yMm(n) + textHeight / 4,
          inside ? Anchor.CENTRE : Anchor.LEFT,
          Integer.toString(n + 1));
    }
  }

  /** Blocks of number, x and y, side by side in so many characters; gives the lowest y used. */
  private double drawCentres(double left, double top, int room) {
    int blocks = room / BLOCK;
    int rows = (array.count() + blocks - 1) / blocks;
    for (int n = 0; n < array.count(); n++) {
      int block = n / rows;
      double x = left + block * BLOCK * widthOf(" ");
      if (n % rows == 0) {
        tableRow(x, top, "No.", "x", "y");
      }
      tableRow(
          x,
          top - 1.8 * textHeight * (1 + n % rows),
          Integer.toString(n + 1),
          Numbers.fixed(array.xMm(n), 3),
          Numbers.fixed(array.yMm(n), 3));
    }
    return top - 1.8 * textHeight * rows;
  }

  private void tableRow(double x, double y, String number, String ofX, String ofY) {
    label(x, y, Anchor.LEFT, number);
    label(x + 4 * widthOf(" "), y, Anchor.LEFT, ofX);
    label(x + 13 * widthOf(" "), y, Anchor.LEFT, ofY);
  }

  /** The y of each radiator of a column, to the right of the array; gives the highest x used. */
  private double drawRows(Outline.Rectangle body) {
    double start = body.maxX() + 2.5 * textHeight;
    double right = start;
    for (int n = 0; n < array.perPort(); n++) {
      double y = array.yMm(n);
      String ordinate = Numbers.fixed(y, 3);
      line(body.maxX() + textHeight / 2, y, start - textHeight / 2, y);
      label(start, y - textHeight / 2, Anchor.LEFT, ordinate);
      right = Math.max(right, start + widthOf(ordinate));
    }
    return right;
  }

  /** The distance between the outer centres along y, on the left; gives the lowest x used. */
  private double drawWidth(Outline.Rectangle body) {
    Outline.Rectangle centres = array.centres(0, 0);
    double x = body.minX() - 2 * textHeight;
    String text = Numbers.fixed(centres.height(), 3);
    line(x, centres.minY(), x, centres.maxY());
    line(x - textHeight / 2, centres.minY(), x + 1.5 * textHeight, centres.minY());
    line(x - textHeight / 2, centres.maxY(), x + 1.5 * textHeight, centres.maxY());
    label(
        x - textHeight / 2,
        (centres.minY() + centres.maxY() - widthOf(text)) / 2,
        Anchor.UPWARD,
        text);
    return x - 1.5 * textHeight;
  }

  /** Each port's x above the array and its number below; gives the highest y used. */
  private double drawOrdinates(Outline.Rectangle body) {
    double start = body.maxY() + 2.5 * textHeight;
    double top = start;
    for (int n = 0; n < array.count() / array.perPort(); n++) {
      double x = array.xMm(n * array.perPort());
      String ordinate = Numbers.fixed(x, 3);
      line(x, body.maxY() + textHeight / 2, x, start - textHeight / 2);
      label(x + textHeight / 2, start, Anchor.UPWARD, ordinate);
      label(x, body.minY() - 1.8 * textHeight, Anchor.CENTRE, Integer.toString(n + 1));
      top = Math.max(top, start + widthOf(ordinate));
    }
    return top;
  }

  /** The overall lengths below the array; gives the lowest y used. */
  private double drawLengths(Outline.Rectangle body) {
    double y = body.minY() - 4.5 * textHeight;
    double first = array.centres(0, 0).minX();
    double last = array.centres(0, 0).maxX();
    dimension(first, last, y, Numbers.fixed(last - first, 3) + " between outer centres");
    if (array.element() instanceof Element.Patch) {
      y -= 3 * textHeight;
      dimension(
          body.minX(),
          body.maxX(),
          y,
          "board " + Numbers.fixed(body.width(), 3) + " x " + Numbers.fixed(body.height(), 3));
    }
    return y - textHeight;
  }

  private String summary() {
    String elements =
        ElementShape.choose(
            array.element(),
            patch ->
                "patches "
                    + Numbers.brief(patch.sizeXMm())
                    + " x "
                    + Numbers.brief(patch.sizeYMm())
                    + ", probe diameter "
                    + Numbers.brief(2 * patch.probeRadiusMm())
                    + " at "
                    + Numbers.brief(patch.feedOffsetMm())
                    + " from the centre",
            dipole ->
                "dipoles "
                    + Numbers.fixed(dipole.lengthWl() * array.wavelengthMm(), 3)
                    + " long, wire diameter "
                    + Numbers.fixed(2 * dipole.radiusWl() * array.wavelengthMm(), 3),
            () -> "positions only: the element has no geometry");
    return Numbers.brief(array.frequencyHz() / 1e9)
        + " GHz, "
        + array.count()
        + " "
        + elements
        + ". Lengths in mm.";
  }

  private void dimension(double from, double to, double y, String text) {
    line(from, y, to, y);
    line(from, y - textHeight / 2, from, y + 1.5 * textHeight);
    line(to, y - textHeight / 2, to, y + 1.5 * textHeight);
    label((from + to) / 2, y + textHeight / 2, Anchor.CENTRE, text);
  }

  private double widthOf(String text) {
    return text.length() * CHARACTER_WIDTH * textHeight;
  }

  private void line(double x1, double y1, double x2, double y2) {
    figures.add(new Line(Layer.DIMENSIONS, x1, y1, x2, y2));
  }

  private void label(double x, double y, Anchor anchor, String text) {
    figures.add(new Label(Layer.DIMENSIONS, x, y, anchor, text));
  }
}
