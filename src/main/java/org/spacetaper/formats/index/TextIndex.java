package org.spacetaper.formats.index;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.spacetaper.formats.text.Decimals;
import org.spacetaper.formats.text.Lines;

/** HFSS's text index: a heading, then source, file and perhaps X, Y and Z in metres. */
final class TextIndex {
  private static final Pattern HEADING =
      Pattern.compile("(?i)\"?source\\s*+name[\\s\",;]++file\\s*+name(.*)");

  private TextIndex() {}

  static boolean recognises(List<String> head) {
    return head.stream().limit(5).anyMatch(line -> HEADING.matcher(line).matches());
  }

  static ElementIndex read(Path file) {
    List<ElementIndex.Port> ports = new ArrayList<>();
    try (Lines lines = Lines.open(file, ElementIndex.MAX_BYTES)) {
      int coordinates = readHeading(lines);
      Decimals decimals = new Decimals(lines);
      while (lines.next() && ports.size() <= ElementIndex.MAX_PORTS) {
        ports.add(port(lines, decimals, coordinates));
      }
    }
    return new ElementIndex("hfss-index-text", List.copyOf(ports), Optional.empty());
  }

  /** The count of coordinates in each row. */
  private static int readHeading(Lines lines) {
    while (lines.next()) {
      Matcher heading = HEADING.matcher(lines.text());
      if (heading.matches()) {
        return heading.group(1).toLowerCase(Locale.ROOT).contains("x") ? 3 : 0;
      }
    }
    throw lines.error(
        "the heading \"Source Name File Name\" is missing. Export the element patterns again.");
  }

  /** From the right, because a source's name may hold blanks. */
  private static ElementIndex.Port port(Lines lines, Decimals decimals, int coordinates) {
    List<String> words = List.of(lines.text().split("\\s+", -1));
    int fileAt = words.size() - coordinates - 1;
    if (fileAt < 1) {
      throw decimals.wrongCount(
          words.size(),
          coordinates + 2,
          coordinates > 0 ? "source, file, X, Y and Z" : "source and file");
    }
    double[] xyz =
        words.subList(fileAt + 1, words.size()).stream().mapToDouble(decimals::value).toArray();
    decimals.requireWholeEnd(lines.text());
    return new ElementIndex.Port(
        String.join(" ", words.subList(0, fileAt)),
        words.get(fileAt),
        coordinates > 0 ? Optional.of(new Vector3D(xyz)) : Optional.empty(),
        Map.of());
  }
}
