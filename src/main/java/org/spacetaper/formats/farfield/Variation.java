package org.spacetaper.formats.farfield;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.spacetaper.formats.text.Decimals;
import org.spacetaper.formats.text.FrequencyUnit;
import org.spacetaper.formats.text.Table;

/** The settings that HFSS names in a heading or a cell, such as {@code Freq='80GHz' Phi='0deg'}. */
final class Variation {
  private static final Pattern SETTING = Pattern.compile("([$\\w]{1,80})='([^']{0,200})'");
  private static final Pattern ANGLE = Pattern.compile("(.*?)\\s*(deg|rad)");
  private static final Set<String> AXES = Set.of("theta", "phi", "freq");

  private final Map<String, String> settings = new LinkedHashMap<>();
  private final String text;
  private final double frequencyHz;
  private final String rest;

  private Variation(String text) {
    this.text = text;
    SETTING
        .matcher(text)
        .results()
        .forEach(
            setting -> settings.put(setting.group(1).toLowerCase(Locale.ROOT), setting.group(2)));
    frequencyHz = FrequencyUnit.parse(settings.getOrDefault("freq", "")).orElse(Double.NaN);
    rest =
        settings.entrySet().stream()
            .filter(setting -> !AXES.contains(setting.getKey()))
            .map(Object::toString)
            .collect(Collectors.joining(" "));
  }

  static Variation parse(String text) {
    return new Variation(text);
  }

  /** Reads the variation from a column, in which long runs of rows repeat it. */
  static Function<Table, Variation> reader(int column) {
    AtomicReference<Variation> last = new AtomicReference<>(parse(""));
    return row ->
        last.updateAndGet(
            known -> known.text.equals(row.cell(column)) ? known : parse(row.cell(column)));
  }

  /** NaN if none is named. */
  double frequencyHz() {
    return frequencyHz;
  }

  /** The settings other than the angles and the frequency. */
  String rest() {
    return rest;
  }

  /** The angle with one of these names, given as a regular expression. */
  OptionalDouble degrees(String names) {
    return settings.entrySet().stream()
        .filter(setting -> setting.getKey().matches(names))
        .map(setting -> ANGLE.matcher(setting.getValue()))
        .filter(Matcher::matches)
        .mapToDouble(
            angle ->
                Decimals.parse(angle.group(1)) * (angle.group(2).equals("rad") ? 180 / Math.PI : 1))
        .findFirst();
  }
}
