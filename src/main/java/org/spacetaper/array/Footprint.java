package org.spacetaper.array;

import java.util.Optional;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;

/** The rectangle that an element takes up, in wavelengths, and the one rule on overlap. */
public record Footprint(double xWl, double yWl) {
  /** Two elements, by their indices from 0. */
  public record Pair(int first, int second) {}

  public static Footprint of(Element element, double frequencyHz) {
    double across =
        element.accept(
            new Element.Visitor<>() {
              @Override
              public Double isotropic(Element.Isotropic point) {
                return 0.0;
              }

              @Override
              public Double cosine(Element.Cosine point) {
                return 0.0;
              }

              @Override
              public Double patch(Element.Patch patch) {
                return patch.sizeYMm() / Wavelength.millimetres(frequencyHz);
              }

              @Override
              public Double dipole(Element.Dipole dipole) {
                return dipole.lengthWl();
              }

              @Override
              public Double imported(Element.Imported unknown) {
                return 0.0;
              }
            });
    return new Footprint(element.footprintWl(frequencyHz), across);
  }

  /** The larger of the gaps in x and in y between two elements at this offset; 0 if they touch. */
  public double gap(double dxWl, double dyWl) {
    return Math.max(0, Math.max(Math.abs(dxWl) - xWl, Math.abs(dyWl) - yWl));
  }

  /** The least distance from one element's edge to another's; infinite for a single element. */
  public double narrowestGap(Layout layout) {
    double squared = Double.POSITIVE_INFINITY;
    for (int n = 1; n < layout.count(); n++) {
      for (int m = layout.isPlanar() ? 0 : n - 1; m < n; m++) {
        double inX = Math.max(0, Math.abs(layout.position(n) - layout.position(m)) - xWl);
        double inY = Math.max(0, Math.abs(layout.positionY(n) - layout.positionY(m)) - yWl);
        squared = Math.min(squared, inX * inX + inY * inY);
      }
    }
    return Math.sqrt(squared);
  }

  /** The first two elements that touch or overlap. */
  public Optional<Pair> overlapIn(Layout layout) {
    for (int second = 1; second < layout.count(); second++) {
      for (int first = layout.isPlanar() ? 0 : second - 1; first < second; first++) {
        if (Math.abs(layout.position(second) - layout.position(first)) <= xWl
            && Math.abs(layout.positionY(second) - layout.positionY(first)) <= yWl) {
          return Optional.of(new Pair(first, second));
        }
      }
    }
    return Optional.empty();
  }

  /** Refuses a layout in which two elements touch or overlap. */
  public void requireClear(Layout layout) {
    Optional<Pair> pair = overlapIn(layout);
    if (pair.isPresent()) {
      int first = pair.get().first();
      int second = pair.get().second();
      double distance = layout.distance(second, first);
      throw new InputException(
          "Elements "
              + (first + 1)
              + " and "
              + (second + 1)
              + " overlap: they are "
              + Numbers.brief(distance)
              + " wavelengths apart and "
              + Numbers.significant(xWl, 4)
              + (layout.isPlanar() ? " by " + Numbers.significant(yWl, 4) + " in size" : " wide")
              + ". Move them apart.");
    }
  }

  /**
   * How far apart a search keeps the edges of elements in a plane: 0.18 of their longer side, where
   * the built-in solver is quickest, or less where the least distance or the start asks for less.
   */
  public double clearanceWl(ArraySpec array) {
    double longer = Math.max(xWl, yWl);
    double asked =
        array.minSpacingWl() > longer
            ? Math.max(0.02 * longer, array.minSpacingWl() - longer)
            : longer;
    return Math.min(Math.min(0.1801 * longer, asked), narrowestGap(array.start()));
  }
}
