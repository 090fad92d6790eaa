package org.spacetaper.array;

import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.spacetaper.support.InputException;

/** A length of a patch or a dipole that a search may tune. */
public enum Dimension {
  WIDTH_MM("widthMm", ofPatch(Element.Patch::widthMm)),
  LENGTH_MM("lengthMm", ofPatch(Element.Patch::lengthMm)),
  SUBSTRATE_HEIGHT_MM("substrateHeightMm", ofPatch(Element.Patch::substrateHeightMm)),
  FEED_OFFSET_MM("feedOffsetMm", ofPatch(Element.Patch::feedOffsetMm)),
  PROBE_RADIUS_MM("probeRadiusMm", ofPatch(Element.Patch::probeRadiusMm)),
  LENGTH_WL("lengthWl", ofDipole(dipole -> OptionalDouble.of(dipole.lengthWl()))),
  RADIUS_WL("radiusWl", ofDipole(dipole -> OptionalDouble.of(dipole.radiusWl()))),
  HEIGHT_WL("heightWl", ofDipole(Element.Dipole::heightWl));

  private final String key;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final Function<Element, OptionalDouble> reader;

  Dimension(String key, Function<Element, OptionalDouble> reader) {
    this.key = key;
    this.reader = reader;
  }

  private static Function<Element, OptionalDouble> ofPatch(ToDoubleFunction<Element.Patch> value) {
    return element ->
        element instanceof Element.Patch patch
            ? OptionalDouble.of(value.applyAsDouble(patch))
            : OptionalDouble.empty();
  }

  private static Function<Element, OptionalDouble> ofDipole(
      Function<Element.Dipole, OptionalDouble> value) {
    return element ->
        element instanceof Element.Dipole dipole ? value.apply(dipole) : OptionalDouble.empty();
  }

  /** Its name among an element's keys. */
  public String key() {
    return key;
  }

  /** Absent where the element has no such dimension. */
  public OptionalDouble of(Element element) {
    return reader.apply(element);
  }

  /** The dimensions in which a tuned element differs from its original, with their new values. */
  public static Map<Dimension, Double> changes(Element original, Element tuned) {
    Map<Dimension, Double> changes = new EnumMap<>(Dimension.class);
    for (Dimension dimension : values()) {
      if (!dimension.of(tuned).equals(dimension.of(original))) {
        dimension.of(tuned).ifPresent(value -> changes.put(dimension, value));
      }
    }
    return changes;
  }

  /**
   * The element with these dimensions changed together.
   *
   * @throws InputException if it lacks one of them, or they do not make a valid element
   */
  public static Element resize(Element element, Map<Dimension, Double> values) {
    for (Dimension dimension : values.keySet()) {
      if (dimension.of(element).isEmpty()) {
        throw InputException.atKey(
            "element." + dimension.key, "this element has no such dimension.");
      }
    }
    ToDoubleFunction<Dimension> value =
        dimension -> values.getOrDefault(dimension, dimension.of(element).orElseThrow());
    if (element instanceof Element.Patch patch) {
      return new Element.Patch(
          patch.plane(),
          value.applyAsDouble(WIDTH_MM),
          value.applyAsDouble(LENGTH_MM),
          value.applyAsDouble(SUBSTRATE_HEIGHT_MM),
          patch.permittivity(),
          patch.lossTangent(),
          value.applyAsDouble(FEED_OFFSET_MM),
          value.applyAsDouble(PROBE_RADIUS_MM),
          patch.portOhm());
    }
    if (element instanceof Element.Dipole dipole) {
      return new Element.Dipole(
          value.applyAsDouble(LENGTH_WL),
          value.applyAsDouble(RADIUS_WL),
          dipole.portOhm(),
          dipole.heightWl().stream().map(height -> value.applyAsDouble(HEIGHT_WL)).findAny());
    }
    return element;
  }
}
