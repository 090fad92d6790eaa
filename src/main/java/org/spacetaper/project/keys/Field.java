package org.spacetaper.project.keys;

import java.util.List;
import org.spacetaper.support.Key;

/**
 * One key as a form shows it.
 *
 * @param key the full name, such as {@code array.count}
 * @param declaration label, help, unit and bounds
 * @param choices the values of a {@link Input#CHOICE}, otherwise empty
 * @param optional whether the field may be left empty
 * @param text the present value, in the form that is typed back
 */
public record Field(
    String key, Key declaration, Input input, List<Option> choices, boolean optional, String text) {
  /** What is typed into a field. */
  public enum Input {
    NUMBER,
    INTEGER,
    /** {@code true} or {@code false}. */
    FLAG,
    TEXT,
    CHOICE,
    /** Numbers parted by blanks or semicolons, and ranges such as {@code -30:10:30}. */
    NUMBERS,
    /** One text on each line. */
    LINES,
    /** One {@code name=value} on each line. */
    PAIRS,
    /** {@code true} turns an optional group of keys on; its fields then follow. */
    GROUP
  }

  /** A value to choose, and its name for users. */
  public record Option(String value, String label) {}

  public Field {
    choices = List.copyOf(choices);
  }
}
