package org.spacetaper.ui.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Board;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.formats.cad.ElementShape;
import org.spacetaper.plot.Range;
import org.spacetaper.project.Design;
import org.spacetaper.support.Numbers;

/**
 * All that the drawing of an array shows.
 *
 * @param design gives the element and the limits
 * @param layout the design's own, or one that is only being viewed
 * @param selected an element's index, or -1
 */
record Sketch(Design design, Layout layout, int selected, Lengths lengths) {
  private static final double POINT_SOURCE_HEIGHT_WL = 0.4;

  /** The board, or else the elements with a margin. */
  Range extentWl() {
    if (design.element() instanceof Element.Patch patch) {
      Board board = Board.under(patch, layout, design.frequencyHz());
      return new Range(inWavelengths(board.minXMm()), inWavelengths(board.maxXMm()));
    }
    return new Range(layout.position(0) - 0.3, layout.position(layout.count() - 1) + 0.3);
  }

  /** The size of the board or of a dipole across the array axis. */
  double heightWl() {
    return ElementShape.choose(
        design.element(),
        patch -> 2 * inWavelengths(Board.under(patch, layout, design.frequencyHz()).halfWidthMm()),
        Element.Dipole::lengthWl,
        () -> POINT_SOURCE_HEIGHT_WL);
  }

  double inWavelengths(double millimetres) {
    return millimetres / design.wavelengthMm();
  }

  /** The element at a position, give or take {@code slackWl}. */
  OptionalInt elementAt(double positionWl, double slackWl) {
    int nearest =
        IntStream.range(0, layout.count())
            .boxed()
            .min(Comparator.comparingDouble(n -> Math.abs(layout.position(n) - positionWl)))
            .orElseThrow();
    double reach = design.element().footprintWl(design.frequencyHz()) / 2 + slackWl;
    return Math.abs(layout.position(nearest) - positionWl) <= reach
        ? OptionalInt.of(nearest)
        : OptionalInt.empty();
  }

  boolean isGapAtLimit(int element) {
    ArraySpec array = design.array();
    double gap = layout.gap(element);
    return gap <= array.minSpacingWl() + Layout.TOLERANCE_WL
        || gap >= array.maxSpacingWl().orElse(Double.POSITIVE_INFINITY) - Layout.TOLERANCE_WL;
  }

  boolean isLengthAtLimit() {
    return layout.length()
        >= design.array().maxLengthWl().orElse(Double.POSITIVE_INFINITY) - Layout.TOLERANCE_WL;
  }

  /** The element's size and the limits, in a line. */
  String caption() {
    ArraySpec array = design.array();
    List<String> parts = new ArrayList<>();
    parts.add(
        ElementShape.choose(
            design.element(),
            patch ->
                "Patches "
                    + Numbers.brief(patch.sizeXMm())
                    + " × "
                    + Numbers.brief(patch.sizeYMm())
                    + " mm · board "
                    + Numbers.significant(extentWl().span() * design.wavelengthMm(), 4)
                    + " × "
                    + Numbers.significant(heightWl() * design.wavelengthMm(), 4)
                    + " mm",
            dipole -> "Dipoles " + lengths.withUnit(dipole.lengthWl()) + " long",
            () -> "Positions only"));
    parts.add("gap ≥ " + lengths.withUnit(array.minSpacingWl()));
    array.maxSpacingWl().ifPresent(gap -> parts.add("gap ≤ " + lengths.withUnit(gap)));
    array.maxLengthWl().ifPresent(length -> parts.add("length ≤ " + lengths.withUnit(length)));
    if (array.symmetric()) {
      parts.add("mirrored");
    }
    return String.join(" · ", parts);
  }
}
