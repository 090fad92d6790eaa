package org.spacetaper.ui.geometry;

import java.util.List;
import java.util.stream.Stream;
import org.spacetaper.plot.BasisNotes;
import org.spacetaper.support.Numbers;

/**
 * Lengths as the user wants to see them.
 *
 * @param perWavelength how many of the unit make a wavelength
 */
record Lengths(String symbol, double perWavelength) {
  /** A distance to snap to or to nudge by. */
  record Step(double lengthWl, String label) {}

  /** A number for the table: to a micrometre, or a ten-thousandth of a wavelength. */
  String precise(double lengthWl) {
    return BasisNotes.minus(Numbers.fixed(lengthWl * perWavelength, perWavelength == 1 ? 4 : 3));
  }

  /** A number for a dimension line: to about a thousandth of a wavelength, or else a hundredth. */
  String rounded(double lengthWl, boolean terse) {
    int decimals = (terse ? 2 : 3) - (int) Math.rint(Math.log10(perWavelength));
    return Numbers.fixed(lengthWl * perWavelength, Math.max(0, decimals));
  }

  /** The name of a quantity, with the unit. */
  String heading(String name) {
    return name + " (" + symbol + ")";
  }

  String withUnit(double lengthWl) {
    return Numbers.significant(lengthWl * perWavelength, 5) + " " + symbol;
  }

  /** Round steps in this unit from about a thousandth to a tenth of a wavelength. */
  List<Step> steps() {
    double decade = Math.pow(10, Math.rint(Math.log10(perWavelength)) - 3);
    return Stream.of(1, 5, 10, 25, 50, 100)
        .map(step -> step * decade / perWavelength)
        .map(step -> new Step(step, withUnit(step)))
        .toList();
  }
}
