package org.spacetaper.support;

import java.util.Locale;

/** Enum constants as the words of files and command lines. */
public final class Enums {
  private Enums() {}

  /** The name in lower case with hyphens, such as {@code two-step}. */
  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
