package org.spacetaper.ui.common;

import org.spacetaper.array.Wavelength;
import org.spacetaper.support.Numbers;

/** How lengths along the array are shown. Projects always hold wavelengths. */
public enum DisplayUnit {
  WAVELENGTHS("λ"),
  MILLIMETRES("mm");

  private final String symbol;

  DisplayUnit(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  /** How many of this unit make one wavelength. */
  public double perWavelength(double frequencyHz) {
    return this == WAVELENGTHS ? 1 : Wavelength.millimetres(frequencyHz);
  }

  /** A length with its unit, to five digits. */
  public String describe(double lengthWl, double frequencyHz) {
    return Numbers.significant(lengthWl * perWavelength(frequencyHz), 5) + " " + symbol;
  }
}
