package org.spacetaper.formats.text;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spacetaper.support.Numbers;
import org.spacetaper.support.Thousands;

/** The units that files give frequencies in. */
public enum FrequencyUnit {
  HZ("Hz", 1),
  KHZ("kHz", 1e3),
  MHZ("MHz", 1e6),
  GHZ("GHz", 1e9),
  THZ("THz", 1e12);

  /** Two frequencies within this ratio are the same: files keep as few as five digits. */
  private static final double TOLERANCE = 2e-4;

  private static final Pattern QUANTITY = Pattern.compile("(?i)([-+.,\\de]{1,40}) *([kmgt]?hz)?");

  private final String symbol;
  private final double hertz;

  FrequencyUnit(String symbol, double hertz) {
    this.symbol = symbol;
    this.hertz = hertz;
  }

  public String symbol() {
    return symbol;
  }

  public double hertz() {
    return hertz;
  }

  /** The unit with this symbol, in any letter case. */
  public static Optional<FrequencyUnit> of(String symbol) {
    return Arrays.stream(values()).filter(unit -> unit.symbol.equalsIgnoreCase(symbol)).findFirst();
  }

  /** A positive frequency such as "28 GHz" in hertz; a bare number is in hertz. */
  public static OptionalDouble parse(String text) {
    Matcher quantity = QUANTITY.matcher(text.strip());
    if (!quantity.matches()) {
      return OptionalDouble.empty();
    }
    double value =
        Decimals.parse(quantity.group(1))
            * of(Objects.requireNonNullElse(quantity.group(2), "Hz")).orElseThrow().hertz;
    return value > 0 && Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** The same for what a person types, which may have thousands separators. */
  public static OptionalDouble typed(String key, String text) {
    String number = text.strip().replaceFirst("\\s*\\p{L}+$", "");
    String symbol = text.strip().substring(number.length());
    Thousands rule =
        new Thousands(Thousands.Quantity.LARGE, 1e13).inUnit(of(symbol.strip()).orElse(HZ).hertz);
    return parse(rule.removed(key, number) + symbol);
  }

  /** A frequency in its natural unit, for a message. */
  public static String describe(double frequencyHz) {
    FrequencyUnit natural = HZ;
    for (FrequencyUnit unit : values()) {
      natural = frequencyHz >= unit.hertz ? unit : natural;
    }
    return Numbers.brief(frequencyHz / natural.hertz) + " " + natural.symbol;
  }

  /** Whether two frequencies differ by no more than files round them. */
  public static boolean same(double firstHz, double secondHz) {
    return Math.abs(firstHz - secondHz) <= TOLERANCE * secondHz;
  }
}
