package org.spacetaper.project.keys;

import java.util.List;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Key;
import org.spacetaper.support.Numbers;

/** Holds values to the bounds that their {@link Key}s declare. */
public final class KeyBounds {
  private KeyBounds() {}

  /**
   * Refuses, by its key, any number in these values or in the records inside them that is out of
   * bounds or not finite.
   *
   * @param values all components of a record that is under construction, in their order
   */
  public static void check(Class<? extends Record> type, Object... values) {
    List<Slot> slots = Slot.of(type);
    if (slots.size() != values.length) {
      throw new IllegalArgumentException(type + " has " + slots.size() + " components");
    }
    for (int n = 0; n < values.length; n++) {
      checkValue(values[n], slots.get(n), "");
    }
  }

  private static void checkValue(Object given, Slot slot, String parent) {
    Object value = Slot.unwrapped(given).orElse(null);
    String path = Slot.path(parent, slot.name());
    if (value instanceof Number number) {
      within(number.doubleValue(), slot.key(), path);
    } else if (value instanceof List<?> list) {
      list.forEach(item -> checkValue(item, slot, parent));
    } else if (value instanceof Record record) {
      for (Slot inner : Slot.of(record.getClass())) {
        checkValue(inner.get(record), inner, path);
      }
    }
  }

  static double within(double value, Key key, String path) {
    if (!Double.isFinite(value) || value < key.min() || value > key.max()) {
      throw InputException.atKey(
          path,
          Numbers.significant(value, 12) + " is out of range. Give a value " + range(key) + ".");
    }
    return value;
  }

  private static String range(Key key) {
    String unit = key.unit() == Key.Unit.NONE ? "" : " " + key.unit().word();
    if (Double.isInfinite(key.max())) {
      return Double.isInfinite(key.min())
          ? "that is finite"
          : "of at least " + Numbers.brief(key.min()) + unit;
    }
    return (Double.isInfinite(key.min())
            ? "of at most "
            : "from " + Numbers.brief(key.min()) + " to ")
        + Numbers.brief(key.max())
        + unit;
  }
}
