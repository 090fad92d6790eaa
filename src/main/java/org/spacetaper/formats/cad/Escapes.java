package org.spacetaper.formats.cad;

import java.util.HexFormat;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Keeps users' text from being read as a format's own syntax. */
final class Escapes {
  private Escapes() {}

  /** Replaces each reserved character, and each one outside printable ASCII, by its escape. */
  static String ascii(String text, String reserved, IntFunction<String> escape) {
    return text.codePoints()
        .mapToObj(
            c ->
                c < ' ' || c > '~' || reserved.indexOf(c) >= 0
                    ? escape.apply(c)
                    : Character.toString(c))
        .collect(Collectors.joining());
  }

  /** The escape that Python and Gerber share: a backslash, then u and 4 or U and 8 hex digits. */
  static String unicode(int codePoint) {
    return Character.isBmpCodePoint(codePoint)
        ? "\\u" + hex(codePoint, 4)
        : "\\U" + hex(codePoint, 8);
  }

  static String hex(int value, int digits) {
    return HexFormat.of().withUpperCase().toHexDigits(value).substring(8 - digits);
  }
}
