package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spacetaper.array.Dimension;
import org.spacetaper.array.Element;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Key;
import org.spacetaper.support.Key.Unit;
import org.spacetaper.support.Numbers;

/** The ranges within which a search may change the element's dimensions, alike for all elements. */
public record Tuning(
    @Key(
            label = "Width",
            unit = Unit.MILLIMETRE,
            min = 0.001,
            max = 10_000,
            help = "The least and the most for a patch's width. Leave empty to keep it.")
        Optional<List<Double>> widthMm,
    @Key(
            label = "Resonant length",
            unit = Unit.MILLIMETRE,
            min = 0.001,
            max = 10_000,
            help = "The least and the most for a patch's length. Leave empty to keep it.")
        Optional<List<Double>> lengthMm,
    @Key(
            label = "Substrate height",
            unit = Unit.MILLIMETRE,
            min = 0.001,
            max = 1000,
            help = "The least and the most for a patch's substrate height. Leave empty to keep it.")
        Optional<List<Double>> substrateHeightMm,
    @Key(
            label = "Feed offset",
            unit = Unit.MILLIMETRE,
            min = 0,
            max = 10_000,
            help = "The least and the most for a patch's feed offset. Leave empty to keep it.")
        Optional<List<Double>> feedOffsetMm,
    @Key(
            label = "Probe radius",
            unit = Unit.MILLIMETRE,
            min = 0.0001,
            max = 100,
            help = "The least and the most for a patch's probe radius. Leave empty to keep it.")
        Optional<List<Double>> probeRadiusMm,
    @Key(
            label = "Dipole length",
            unit = Unit.WAVELENGTH,
            min = 0.02,
            max = 2,
            help = "The least and the most for a dipole's length. Leave empty to keep it.")
        Optional<List<Double>> lengthWl,
    @Key(
            label = "Wire radius",
            unit = Unit.WAVELENGTH,
            min = 1e-6,
            max = 0.05,
            help = "The least and the most for a dipole's wire radius. Leave empty to keep it.")
        Optional<List<Double>> radiusWl,
    @Key(
            label = "Height over ground",
            unit = Unit.WAVELENGTH,
            min = 0.001,
            max = 10,
            help = "The least and the most for a dipole's height. Leave empty to keep it.")
        Optional<List<Double>> heightWl) {
  private static final String KEY = "method.tune";

  /** The values that one dimension may take. */
  record Range(Dimension dimension, double least, double most) {
    double clamp(double value) {
      return Math.max(least, Math.min(most, value));
    }
  }

  public Tuning {
    widthMm = widthMm.map(List::copyOf);
    lengthMm = lengthMm.map(List::copyOf);
    substrateHeightMm = substrateHeightMm.map(List::copyOf);
    feedOffsetMm = feedOffsetMm.map(List::copyOf);
    probeRadiusMm = probeRadiusMm.map(List::copyOf);
    lengthWl = lengthWl.map(List::copyOf);
    radiusWl = radiusWl.map(List::copyOf);
    heightWl = heightWl.map(List::copyOf);
  }

  /** The dimensions that have a range. */
  public Set<Dimension> dimensions() {
    return ranges().stream().map(Range::dimension).collect(Collectors.toSet());
  }

  /** Refuses a range that is not two ascending numbers. */
  List<Range> ranges() {
    List<Range> ranges = new ArrayList<>();
    for (Dimension dimension : Dimension.values()) {
      given(dimension)
          .ifPresent(
              ends -> {
                if (ends.size() != 2 || !(ends.get(0) < ends.get(1))) {
                  throw InputException.atKey(
                      KEY + "." + dimension.key(),
                      "this is no range. Give the least value and then a larger one, as in [2.9, 3.8].");
                }
                ranges.add(new Range(dimension, ends.get(0), ends.get(1)));
              });
    }
    return ranges;
  }

  private Optional<List<Double>> given(Dimension dimension) {
    return switch (dimension) {
      case WIDTH_MM -> widthMm;
      case LENGTH_MM -> lengthMm;
      case SUBSTRATE_HEIGHT_MM -> substrateHeightMm;
      case FEED_OFFSET_MM -> feedOffsetMm;
      case PROBE_RADIUS_MM -> probeRadiusMm;
      case LENGTH_WL -> lengthWl;
      case RADIUS_WL -> radiusWl;
      case HEIGHT_WL -> heightWl;
    };
  }

  /**
   * The element at every corner of the ranges. Its rules are linear in its dimensions, so what
   * holds at the corners holds throughout.
   *
   * @throws InputException if the element lacks a dimension, or a corner is no valid element
   */
  public List<Element> corners(Element element) {
    List<Map<Dimension, Double>> corners = List.of(Map.of());
    for (Range range : ranges()) {
      if (range.dimension().of(element).isEmpty()) {
        throw InputException.atKey(
            KEY + "." + range.dimension().key(),
            "the element has no element."
                + range.dimension().key()
                + " to tune. Remove this range; only a patch's or a dipole's own dimensions can be tuned.");
      }
      corners =
          corners.stream()
              .flatMap(
                  corner ->
                      Stream.of(range.least(), range.most())
                          .map(end -> with(corner, range.dimension(), end)))
              .toList();
    }
    return corners.stream()
        .map(corner -> within(corner, () -> Dimension.resize(element, corner)))
        .toList();
  }

  /** Refuses ranges within which neighbours at the smallest gap would touch. */
  public void requireRoom(Element element, double frequencyHz, double minSpacingWl) {
    for (Element corner : corners(element)) {
      if (corner.footprintWl(frequencyHz) >= minSpacingWl) {
        Dimension across =
            element instanceof Element.Patch patch
                ? (patch.plane() == Element.Plane.H ? Dimension.WIDTH_MM : Dimension.LENGTH_MM)
                : Dimension.RADIUS_WL;
        double most =
            across.of(corner).orElseThrow() * minSpacingWl / corner.footprintWl(frequencyHz);
        throw InputException.atKey(
            KEY + "." + across.key(),
            "at "
                + Numbers.brief(across.of(corner).orElseThrow())
                + ", neighbours at array.minSpacingWl would touch. End the range below "
                + Numbers.significant(most, 4)
                + ", or raise the gap.");
      }
    }
  }

  /** Runs a check of one corner, and says which in a refusal. */
  public static <T> T within(Map<Dimension, Double> corner, Supplier<T> check) {
    try {
      return check.get();
    } catch (InputException e) {
      String values =
          corner.entrySet().stream()
              .map(each -> each.getKey().key() + " " + Numbers.brief(each.getValue()))
              .collect(Collectors.joining(", "));
      throw InputException.atKey(
          KEY, "the ranges allow " + values + ", which cannot be. Narrow them. " + e.getMessage());
    }
  }

  private static Map<Dimension, Double> with(
      Map<Dimension, Double> values, Dimension dimension, double value) {
    Map<Dimension, Double> more = new EnumMap<>(Dimension.class);
    more.putAll(values);
    more.put(dimension, value);
    return more;
  }
}
