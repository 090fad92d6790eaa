package org.spacetaper.ui.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Layout;
import org.spacetaper.project.Design;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;

/**
 * An array that starts from an imported layout, with its limits eased as far as that needs.
 *
 * @param changes one sentence for each setting that differs, other than the positions
 */
record FittedArray(ArraySpec array, List<String> changes) {
  static FittedArray of(ArraySpec before, Layout layout) {
    if (layout.count() < 2
        || layout.count() > ArraySpec.MAX_COUNT
        || layout.length() > ArraySpec.MAX_LENGTH_WL) {
      throw new InputException(
          "An array has from 2 to "
              + ArraySpec.MAX_COUNT
              + " elements and is at most "
              + Numbers.brief(ArraySpec.MAX_LENGTH_WL)
              + " wavelengths long, but this one has "
              + layout.count()
              + " over "
              + Numbers.brief(layout.length())
              + " wavelengths. Check the files and the frequency.");
    }
    List<String> changes = new ArrayList<>();
    if (layout.count() != before.count()) {
      changes.add(
          "The array gets " + layout.count() + " elements in place of " + before.count() + ".");
    }
    var gaps = IntStream.range(0, layout.count() - 1).mapToDouble(layout::gap).summaryStatistics();
    double minSpacing = before.minSpacingWl();
    if (gaps.getMin() < minSpacing - Layout.TOLERANCE_WL) {
      minSpacing = Math.floor(gaps.getMin() * 1e4 + 1e-6) / 1e4;
      changes.add("The smallest gap is lowered to " + Numbers.brief(minSpacing) + " λ.");
    }
    OptionalDouble maxSpacing = raised(before.maxSpacingWl(), gaps.getMax(), "gap", changes);
    OptionalDouble maxLength = raised(before.maxLengthWl(), layout.length(), "length", changes);
    boolean symmetric = before.symmetric() && layout.isSymmetric();
    if (symmetric != before.symmetric()) {
      changes.add("The array is no longer kept symmetric.");
    }
    List<Integer> pinned =
        before.pinned().stream().filter(number -> number <= layout.count()).toList();
    return new FittedArray(
        new ArraySpec(
            layout.count(),
            before.initialSpacingWl(),
            Optional.of(layout.toList()),
            minSpacing,
            maxSpacing,
            maxLength,
            symmetric,
            pinned),
        changes);
  }

  /**
   * The design with this array. A pattern folder stays with the positions that it was simulated at.
   */
  Design applyTo(Design design) {
    return design.withLayout(design.array().start()).withArray(array);
  }

  private static OptionalDouble raised(
      OptionalDouble limit, double neededWl, String what, List<String> changes) {
    if (limit.isEmpty() || neededWl <= limit.getAsDouble() + Layout.TOLERANCE_WL) {
      return limit;
    }
    double raised = Math.ceil(neededWl * 1e4 - 1e-6) / 1e4;
    changes.add("The largest " + what + " is raised to " + Numbers.brief(raised) + " λ.");
    return OptionalDouble.of(raised);
  }
}
