package org.spacetaper.project.keys;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.spacetaper.support.InputException;

/** Words the errors for names that are not known. */
public final class Spelling {
  private Spelling() {}

  /** Refuses the first key of the object at {@code path} that is not among the known ones. */
  public static void requireKnownKeys(JsonNode object, String path, List<String> known) {
    object
        .fieldNames()
        .forEachRemaining(
            name -> {
              if (!known.contains(name)) {
                throw unknownKey(path, name, known);
              }
            });
  }

  static InputException unknownKey(String path, String name, List<String> known) {
    return InputException.atKey(
        Slot.path(path, shortened(name)),
        "unknown key. " + suggest(name, known) + " Known here: " + String.join(", ", known) + ".");
  }

  static InputException unknownValue(String key, JsonNode value, List<String> known) {
    return InputException.atKey(
        key,
        shortened(value.toString())
            + " is not known. "
            + suggest(value.asText(), known)
            + " Use one of: "
            + String.join(", ", known)
            + ".");
  }

  static String shortened(String text) {
    return StringUtils.abbreviate(text, 60);
  }

  private static String suggest(String given, List<String> known) {
    String lower = shortened(given).toLowerCase(Locale.ROOT);
    return known.stream()
        .min(Comparator.comparingInt(name -> distance(lower, name.toLowerCase(Locale.ROOT))))
        .map(name -> "Did you mean \"" + name + "\"?")
        .orElse("");
  }

  /** A name that holds the given word, as one with its unit left off does, is very near. */
  private static int distance(String given, String known) {
    int edits = LevenshteinDistance.getDefaultInstance().apply(given, known);
    return given.length() > 2 && known.contains(given) ? Math.min(edits, 1) : edits;
  }
}
