package org.spacetaper.formats.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  /** A point on the array axis. */
  public record Mark(Layer layer, double x) implements Figure {}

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

  private final PhysicalArray array;
  private final List<Figure> figures = new ArrayList<>();
  private final double textHeight;
  private final Outline.Rectangle extent;

  public Drawing(PhysicalArray array) {
    this.array = array;
    Outline.Rectangle body =
        ElementShape.choose(array.element(), this::drawPatches, this::drawWires, this::drawMarks);
    double tightest =
        IntStream.range(1, array.count())
            .mapToDouble(n -> array.xMm(n) - array.xMm(n - 1))
            .min()
            .orElse(body.width());
    textHeight = Math.min(tightest / 3, body.width() / 100);
    double top = drawOrdinates(body);
    double bottom = drawLengths(body);
    double right = body.maxX();
    for (String caption :
        Stream.concat(Stream.of(array.title(), summary()), array.caution().stream()).toList()) {
      bottom -= 2 * textHeight;
      label(body.minX(), bottom, Anchor.LEFT, caption);
      right = Math.max(right, body.minX() + widthOf(caption));
    }
    extent =
        new Outline.Rectangle(
            body.minX() - 2 * textHeight,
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
      figures.add(new Line(Layer.WIRE, x, -half, x, half));
      figures.add(
          new Shape(
              Layer.FEED, new Outline.Circle(x, 0, dipole.radiusWl() * array.wavelengthMm())));
    }
    return strip(half);
  }

  private Outline.Rectangle drawMarks() {
    for (int n = 0; n < array.count(); n++) {
      figures.add(new Mark(Layer.POSITION, array.xMm(n)));
    }
    return strip(array.wavelengthMm() / 20);
  }

  private Outline.Rectangle strip(double half) {
    double wavelength = array.wavelengthMm();
    return new Outline.Rectangle(
        array.xMm(0) - wavelength / 4, -half, array.xMm(array.count() - 1) + wavelength / 4, half);
  }

  /** Each centre's x above the array and its number below; gives the highest y used. */
  private double drawOrdinates(Outline.Rectangle body) {
    double start = body.maxY() + 2.5 * textHeight;
    double top = start;
    for (int n = 0; n < array.count(); n++) {
      double x = array.xMm(n);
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
    double first = array.xMm(0);
    double last = array.xMm(array.count() - 1);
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
