package org.spacetaper.array;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;

/** The rules of an {@link ArraySpec} whose elements lie in a plane. */
final class PlanarLimits {
  /** So many pairs that are too close are named. */
  private static final int NAMED = 5;

  private PlanarLimits() {}

  static void checkKeys(
      int count,
      int rows,
      Optional<List<Double>> positions,
      Optional<List<Double>> positionsY,
      OptionalDouble maxSpacing,
      Optional<Column> column) {
    if (count > ArraySpec.MAX_PLANAR_COUNT) {
      throw InputException.atKey(
          "array.count",
          count + " is out of range. Give a value from 2 to " + ArraySpec.MAX_PLANAR_COUNT + ".");
    }
    if (positions.isPresent() != positionsY.isPresent()) {
      throw InputException.atKey(
          positions.isPresent() ? "array.positionsYWl" : "array.positionsWl",
          "it is missing. A planar array needs both array.positionsWl and array.positionsYWl, or neither.");
    }
    if (rows > count || (positions.isEmpty() && count % rows != 0)) {
      throw InputException.atKey(
          "array.rows",
          count
              + " elements do not fill "
              + rows
              + " rows. Make array.count a multiple of the rows.");
    }
    if (maxSpacing.isPresent()) {
      throw InputException.atKey(
          "array.maxSpacingWl",
          "elements in a plane have no largest gap. Remove it, and limit array.maxLengthWl and array.maxWidthWl.");
    }
    if (column.isPresent()) {
      throw InputException.atKey(
          "array.column", "columns stand in a line. Remove them, or set array.rows to 1.");
    }
  }

  static List<String> violations(
      Layout layout,
      double minGap,
      OptionalDouble maxLength,
      OptionalDouble maxWidth,
      boolean symmetric) {
    List<String> broken = new ArrayList<>();
    for (int n = 1; n < layout.count(); n++) {
      for (int m = 0; m < n && broken.size() < NAMED; m++) {
        if (Math.abs(layout.position(n) - layout.position(m)) < minGap
            && layout.distance(m, n) < minGap - Layout.TOLERANCE_WL) {
          broken.add(
              "Elements "
                  + (m + 1)
                  + " and "
                  + (n + 1)
                  + " are "
                  + Numbers.brief(layout.distance(m, n))
                  + " wavelengths apart, less than array.minSpacingWl ("
                  + Numbers.brief(minGap)
                  + ").");
        }
      }
    }
    extent(layout.length(), "long", "array.maxLengthWl", maxLength).ifPresent(broken::add);
    extent(layout.width(), "wide", "array.maxWidthWl", maxWidth).ifPresent(broken::add);
    if (symmetric && !layout.isSymmetric()) {
      broken.add(
          "The layout is not its own mirror image in both x and y, as array.symmetric demands.");
    }
    return broken;
  }

  private static Optional<String> extent(
      double extentWl, String word, String key, OptionalDouble given) {
    double most = Math.min(ArraySpec.MAX_SIDE_WL, given.orElse(ArraySpec.MAX_SIDE_WL));
    return Optional.of(
            "The layout is "
                + Numbers.brief(extentWl)
                + " wavelengths "
                + word
                + ", more than "
                + (most < ArraySpec.MAX_SIDE_WL ? key : "the program's limit for a plane")
                + " ("
                + Numbers.brief(most)
                + ").")
        .filter(text -> extentWl > most + Layout.TOLERANCE_WL);
  }
}
