package org.spacetaper.formats.cad;

import java.util.Optional;
import org.spacetaper.array.Board;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.array.Wavelength;

/**
 * An array as it is built.
 *
 * @param name the user's own text, which every writer must escape
 * @param caution a sentence for whoever gets the drawing or the board files without having made
 *     them
 */
public record PhysicalArray(
    String name, Element element, Layout layout, double frequencyHz, Optional<String> caution) {
  private static final int NAME_LIMIT = 200;

  public PhysicalArray(String name, Element element, Layout layout, double frequencyHz) {
    this(name, element, layout, frequencyHz, Optional.empty());
  }

  public int count() {
    return layout.count();
  }

  public double wavelengthMm() {
    return Wavelength.millimetres(frequencyHz);
  }

  /** The centre of an element on the array axis. */
  public double xMm(int element) {
    return layout.position(element) * wavelengthMm();
  }

  /** Whether the element has a shape that can be drawn. */
  public boolean hasGeometry() {
    return ElementShape.exists(element);
  }

  /** The outline of the board under these patches. */
  public Outline.Rectangle board(Element.Patch patch) {
    Board board = Board.under(patch, layout, frequencyHz);
    return new Outline.Rectangle(
        board.minXMm(), -board.halfWidthMm(), board.maxXMm(), board.halfWidthMm());
  }

  /** The copper of one patch. */
  public Outline.Rectangle copper(Element.Patch patch, int element) {
    double halfX = patch.sizeXMm() / 2;
    double halfY = patch.sizeYMm() / 2;
    return new Outline.Rectangle(xMm(element) - halfX, -halfY, xMm(element) + halfX, halfY);
  }

  /** The cross-section of one patch's probe. */
  public Outline.Circle probe(Element.Patch patch, int element) {
    return new Outline.Circle(
        xMm(element) + patch.feedXMm(), patch.feedYMm(), patch.probeRadiusMm());
  }

  /** The name as one line that is short enough for a title or a comment. */
  public String title() {
    String line = name.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
    return line.codePoints()
        .limit(NAME_LIMIT)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }
}
