package org.spacetaper.formats.layout;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.spacetaper.array.Wavelength;

/** The units that position tables use. */
enum LengthUnit {
  WAVELENGTH(Double.NaN, "wl|λ|lambdas?|wavelengths?"),
  METRE(1e3, "m|meters?|metres?"),
  CENTIMETRE(10, "cm|centimet(?:er|re)s?"),
  MILLIMETRE(1, "mm|millimet(?:er|re)s?"),
  MICROMETRE(1e-3, "[uµμ]m|microns?|micromet(?:er|re)s?"),
  INCH(25.4, "in|inch|inches"),
  MIL(0.0254, "mils?");

  private final double millimetres;
  private final Pattern names;

  LengthUnit(double millimetres, String names) {
    this.millimetres = millimetres;
    this.names = Pattern.compile(names);
  }

  static Optional<LengthUnit> named(String name) {
    return Arrays.stream(values())
        .filter(unit -> unit.names.matcher(name.toLowerCase(Locale.ROOT)).matches())
        .findFirst();
  }

  /** One of this unit in wavelengths. */
  double wavelengths(double frequencyHz) {
    return this == WAVELENGTH ? 1 : millimetres / Wavelength.millimetres(frequencyHz);
  }
}
