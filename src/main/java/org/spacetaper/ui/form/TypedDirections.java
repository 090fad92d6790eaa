package org.spacetaper.ui.form;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Uv;
import org.spacetaper.project.keys.TypedText;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;

/**
 * The beams of a planar array as text: u and v on each line, or azimuth and elevation on a line
 * that has a degree sign. Ranges on either side of a semicolon make a grid of beams.
 */
final class TypedDirections {
  static final String KEY = "beams.scanUv";
  static final String DEGREES = "°";

  private TypedDirections() {}

  static List<Uv> read(String text) {
    List<Uv> beams = new ArrayList<>();
    for (String line : text.lines().filter(each -> !each.isBlank()).toList()) {
      List<List<Double>> sides = sides(line.replaceAll("[°()\\[\\]]", "").strip());
      if (beams.size() + sides.get(0).size() * sides.get(1).size() > Beams.MAX_COUNT) {
        throw InputException.atKey(
            KEY, "these are too many beams. Give at most " + Beams.MAX_COUNT + ".");
      }
      for (double second : sides.get(1)) {
        for (double first : sides.get(0)) {
          beams.add(direction(first, second, line.contains(DEGREES), beams.size()));
        }
      }
    }
    if (beams.isEmpty()) {
      throw InputException.atKey(KEY, "give at least one beam, such as 0; 0 for broadside.");
    }
    return beams;
  }

  /** As the key takes them, to all the digits that matter. */
  static String write(List<Uv> beams) {
    return beams.stream()
        .map(beam -> Numbers.significant(beam.u(), 14) + "; " + Numbers.significant(beam.v(), 14))
        .collect(Collectors.joining("\n"));
  }

  private static List<List<Double>> sides(String line) {
    List<List<Double>> sides =
        (line.contains(":")
                ? Stream.of(line.split(line.contains(";") ? ";" : "\\s+"))
                    .map(side -> TypedText.numbers(KEY, side))
                : TypedText.numbers(KEY, line).stream().map(List::of))
            .toList();
    if (sides.size() != 2 || sides.contains(List.of())) {
      throw InputException.atKey(
          KEY,
          "“"
              + line
              + "” is not one direction. Give two numbers or ranges on each line, parted by a semicolon.");
    }
    return sides;
  }

  private static Uv direction(double first, double second, boolean inDegrees, int beam) {
    if (!inDegrees) {
      Uv direction = new Uv(first, second);
      if (!direction.isVisible()) {
        throw InputException.atKey(
            KEY,
            "beam "
                + (beam + 1)
                + " at "
                + direction.text()
                + " lies outside the visible region. Keep u² + v² at most 1, or choose azimuth and elevation for degrees.");
      }
      return direction;
    }
    if (Math.abs(first) > 90 || Math.abs(second) > 90) {
      throw InputException.atKey(
          KEY,
          "beam "
              + (beam + 1)
              + " points behind the array. Keep azimuth and elevation from −90° to 90°.");
    }
    return Uv.ofAzimuthElevation(first, second);
  }
}
