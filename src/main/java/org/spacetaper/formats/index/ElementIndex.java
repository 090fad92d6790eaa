package org.spacetaper.formats.index;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.spacetaper.formats.text.Decimals;
import org.spacetaper.formats.text.FrequencyUnit;
import org.spacetaper.formats.text.Lines;
import org.spacetaper.support.InputException;
import org.spacetaper.support.TextFiles;

/**
 * A list of ports with their pattern files.
 *
 * @param format the name of the kind of index, for scripts
 * @param touchstone the name of the file with the S matrix, where one is given
 */
public record ElementIndex(String format, List<Port> ports, Optional<String> touchstone) {
  static final long MAX_BYTES = 8 << 20;
  static final int MAX_PORTS = 20_000;

  /**
   * One source.
   *
   * @param file as the index spells it, perhaps without its ending
   * @param incidentW the drive by frequency in hertz; may be empty
   */
  public record Port(
      String name, String file, Optional<Vector3D> positionM, Map<Double, Double> incidentW) {}

  /** Whether a file, which begins with these lines, is an index. */
  public static boolean recognises(Path file, List<String> head) {
    if (!head.isEmpty() && (head.get(0).startsWith("<") || head.get(0).startsWith("{"))) {
      String text = TextFiles.read(file, MAX_BYTES);
      return text.contains("<ElementPatterns") || text.contains('"' + JsonIndex.PORTS + '"');
    }
    return TextIndex.recognises(head);
  }

  public static ElementIndex read(Path file) {
    List<String> head = Lines.head(file, MAX_BYTES, 1);
    char first = head.isEmpty() ? ' ' : head.get(0).charAt(0);
    ElementIndex index =
        switch (first) {
          case '<' -> XmlIndex.read(file);
          case '{' -> JsonIndex.read(file);
          default -> TextIndex.read(file);
        };
    if (index.ports().isEmpty() || index.ports().size() > MAX_PORTS) {
      throw new InputException(
              "the index lists "
                  + index.ports().size()
                  + " ports, but must list from 1 to the limit of "
                  + MAX_PORTS
                  + ". Export the element patterns again.")
          .in(file);
    }
    return index;
  }

  /** A position from its three coordinates; empty if there are none. */
  static Optional<Vector3D> position(Path file, String port, List<String> coordinates) {
    double[] xyz = coordinates.stream().map(String::strip).mapToDouble(Decimals::parse).toArray();
    if (xyz.length > 0
        && (xyz.length != 3
            || !Arrays.stream(xyz).allMatch(value -> Math.abs(value) < Decimals.LARGEST))) {
      throw damaged(file, port, "position");
    }
    return xyz.length == 0 ? Optional.empty() : Optional.of(new Vector3D(xyz));
  }

  /** Adds one entry to a port's incident powers. */
  static void putPower(
      Path file, String port, Map<Double, Double> powers, String frequency, String watts) {
    double value = Decimals.parse(watts.strip());
    OptionalDouble frequencyHz = FrequencyUnit.parse(frequency);
    if (frequencyHz.isEmpty() || !(value >= 0 && value < Decimals.LARGEST)) {
      throw damaged(file, port, "incident power");
    }
    if (value > 0) {
      powers.put(frequencyHz.getAsDouble(), value);
    }
  }

  static InputException damaged(Path file, String port, String what) {
    return new InputException(
            "the "
                + what
                + " of "
                + Lines.quote(port)
                + " is missing or damaged. Export the element patterns again.")
        .in(file);
  }
}
