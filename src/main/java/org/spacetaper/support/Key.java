package org.spacetaper.support;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a record component as a project key of the same name, once for the file, the form and
 * the command line.
 *
 * <p>The component may be a {@code double}, {@code int}, {@code long}, {@code boolean}, {@code
 * String}, an enum, a record of keys, a sealed interface of {@link Kind} records, a {@code List} of
 * numbers, strings or records of numbers, a {@code Map<String, String>}, or an {@code Optional},
 * {@code OptionalDouble} or {@code OptionalInt} of those. An enum constant is written in lower case
 * with hyphens and read in any case. Bounds apply to each number of a list. Rules that join several
 * keys belong in the record's constructor, which throws {@link InputException#atKey}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Key {
  /** The name in the file, where it is not the component's own. */
  String name() default "";

  /** The name in a form. */
  String label();

  /** One or two sentences for the form and the manual. */
  String help();

  Unit unit() default Unit.NONE;

  double min() default Double.NEGATIVE_INFINITY;

  double max() default Double.POSITIVE_INFINITY;

  /** The value of an absent key, as JSON. Without one, a key that is not optional is required. */
  String fallback() default "";

  /** What a number is measured in, or what a text refers to. */
  enum Unit {
    NONE(""),
    WAVELENGTH("λ"),
    MILLIMETRE("mm"),
    DEGREE("°"),
    DECIBEL("dB"),
    HERTZ("Hz"),
    OHM("Ω"),
    SECOND("s"),
    /** A file's path, relative to the project file. */
    FILE(""),
    /** A folder's path, relative to the project file. */
    FOLDER("");

    private final String symbol;

    Unit(String symbol) {
      this.symbol = symbol;
    }

    public String symbol() {
      return symbol;
    }

    /** The unit in letters that every terminal can show. */
    public String word() {
      return switch (this) {
        case WAVELENGTH -> "wavelengths";
        case DEGREE -> "degrees";
        case OHM -> "ohm";
        default -> symbol;
      };
    }
  }
}
