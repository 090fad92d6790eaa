package org.spacetaper.formats.cad;

import org.spacetaper.support.Numbers;

/** Lengths as every writer of this package prints them. */
final class Millimetres {
  private Millimetres() {}

  /** To the nanometre, always with a decimal point and without needless zeros. */
  static String text(double millimetres) {
    return Numbers.fixed(millimetres, 6).replaceFirst("(?<=\\.\\d{1,5})0+$", "");
  }
}
