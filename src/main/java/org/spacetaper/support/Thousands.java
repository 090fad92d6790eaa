package org.spacetaper.support;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The one rule on thousands separators in typed numbers: they are read where they can be nothing
 * else, and refused where they may be a decimal mark or part a list.
 *
 * @param largest the largest size that the number may have; a larger reading is no candidate
 */
public record Thousands(Quantity quantity, double largest) {
  /** What a number like 1,500 or 1.500 is taken for. */
  public enum Quantity {
    /** Thousands, but 1.000 is refused. */
    WHOLE,
    /** Seconds, ohms or hertz, which often run to thousands: both are refused. */
    LARGE,
    /**
     * Others, which often have three decimals: only a comma with a needless last zero is refused.
     */
    FINE
  }

  public static final Thousands WHOLE = new Thousands(Quantity.WHOLE, Double.POSITIVE_INFINITY);
  public static final Thousands FINE = new Thousands(Quantity.FINE, Double.POSITIVE_INFINITY);

  private static final String LEAD = "[-+−]?[1-9]\\d{0,2}";
  private static final Pattern TWO_WAYS = Pattern.compile(LEAD + "[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          LEAD
              + "([.,'’ \\u00A0\\u2007\\u2009\\u202F])\\d{3}(?:\\1\\d{3}){0,6}(?:(?!\\1)[.,]\\d+)?");

  public static Thousands of(Key key, boolean whole) {
    boolean large = Set.of(Key.Unit.SECOND, Key.Unit.OHM, Key.Unit.HERTZ).contains(key.unit());
    return new Thousands(
        whole ? Quantity.WHOLE : large ? Quantity.LARGE : Quantity.FINE,
        Math.max(key.max(), -key.min()));
  }

  /**
   * The rule for the same value in a unit that is so many times larger. A gigahertz is a fine one.
   */
  public Thousands inUnit(double size) {
    return new Thousands(size > 1e8 ? Quantity.FINE : quantity, largest / size);
  }

  /** Whether the text's one comma or point may mark decimals as well as thousands. */
  public static boolean readsTwoWays(String text) {
    return TWO_WAYS.matcher(text).matches();
  }

  /** The text's value if it is a number in groups of three digits. */
  public static OptionalDouble grouped(String text) {
    return ungrouped(text).map(Numbers::parse).orElse(OptionalDouble.empty());
  }

  private static Optional<String> ungrouped(String text) {
    Matcher groups = GROUPED.matcher(text);
    return groups.matches() ? Optional.of(text.replace(groups.group(1), "")) : Optional.empty();
  }

  /** One typed number without its thousands separators. Any other text is only stripped. */
  public String removed(String key, String typed) {
    String text = typed.strip();
    if (!readsTwoWays(text)) {
      return ungrouped(text).orElse(text);
    }
    boolean doubtful =
        switch (quantity) {
          case WHOLE -> text.endsWith(".000");
          case LARGE -> fits(text);
          case FINE -> fits(text) && text.contains(",") && text.endsWith("0");
        };
    if (doubtful) {
      throw InputException.atKey(key, doubt(text));
    }
    return quantity == Quantity.WHOLE ? ungrouped(text).orElseThrow() : text;
  }

  /** Cause and remedy for a text that {@link #readsTwoWays}. */
  public static String doubt(String text) {
    return "\""
        + text
        + "\" is ambiguous: its "
        + (text.contains(",") ? "comma" : "point")
        + " may mark thousands or decimals. Write "
        + ungrouped(text).orElseThrow()
        + " or "
        + (text.endsWith("0") ? text.replaceAll("[.,]?0+$", "") : text + "0")
        + ".";
  }

  /**
   * Refuses a list in which a separator, a comma or a blank, may mark thousands. An ascending list
   * of three or more numbers is taken at its word.
   */
  public void requireClearList(String key, String list, char separator) {
    Matcher pair =
        Pattern.compile(
                "(?<![\\d.eE"
                    + (separator == ' ' ? "," : "")
                    + "])[1-9]\\d{0,2}"
                    + separator
                    + "(\\d)\\d\\d(?!\\d)")
            .matcher(list);
    for (int from = 0; pair.find(from); from = pair.start(1)) {
      if (pair.group(1).equals("0")
          || (fits(pair.group()) && (fits(list.strip()) || !ascends(list.strip(), separator)))) {
        throw InputException.atKey(
            key,
            "\""
                + pair.group()
                + "\" is ambiguous: its "
                + (separator == ' ' ? "blank" : "comma")
                + " may mark thousands or part two numbers. Write "
                + ungrouped(pair.group()).orElseThrow()
                + ", and part numbers by semicolons.");
      }
    }
  }

  private boolean fits(String text) {
    return Math.abs(grouped(text).orElse(Double.NaN)) <= largest;
  }

  private static boolean ascends(String list, char separator) {
    double[] items =
        Arrays.stream(list.split(String.valueOf(separator), -1))
            .mapToDouble(
                item ->
                    item.equals(item.strip()) && !item.contains(",")
                        ? Numbers.parse(item).orElse(Double.NaN)
                        : Double.NaN)
            .toArray();
    return items.length > 2
        && IntStream.range(1, items.length).allMatch(n -> items[n] > items[n - 1]);
  }
}
