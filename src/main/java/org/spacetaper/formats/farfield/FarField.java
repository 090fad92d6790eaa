package org.spacetaper.formats.farfield;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * One pattern of a file: one excitation at one frequency.
 *
 * @param excitation tells a file's patterns at one frequency apart; patterns that share it are
 *     parts of the same field
 * @param cautions what the user should know before using the pattern
 */
public record FarField(
    FarFieldFormat format,
    Sphere sphere,
    OptionalDouble frequencyHz,
    String excitation,
    Level level,
    List<String> cautions) {
  public FarField {
    cautions = Stream.concat(cautions.stream(), sphere.caution().stream()).distinct().toList();
  }
}
