package org.spacetaper.ui.common;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spacetaper.project.keys.Field;

/** Words messages for people who see a form, not a project file. */
public final class KeyLabels {
  private KeyLabels() {}

  /** The message as a sentence, with the fields' labels in the place of their keys. */
  public static String inWords(String message, List<Field> fields) {
    String text = message;
    for (Field field : fields) {
      // A key that is a plain word is one only at the start.
      boolean distinct = field.key().matches(".*[.A-Z].*") || text.startsWith(field.key() + ":");
      if (distinct && text.contains(field.key())) {
        text =
            text.replaceAll(
                "(?<![\\w.])" + Pattern.quote(field.key()) + "(?!\\.?\\w)",
                Matcher.quoteReplacement("“" + field.declaration().label() + "”"));
      }
    }
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}
