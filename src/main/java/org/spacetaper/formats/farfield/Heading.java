package org.spacetaper.formats.farfield;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column's heading, taken apart. {@code re(rETheta) [mV] - Phi='0deg'} is the real part of
 * "retheta" in "mv", for the variation {@code Phi='0deg'}.
 *
 * @param subject what the column is about, in lower case and without punctuation
 * @param unit in lower case; empty if none is given
 */
record Heading(int column, String text, Part part, String subject, String unit, String variation) {
  private static final Pattern BRACKETS = Pattern.compile("\\[([^\\]]{0,40})\\]");
  private static final Pattern UNIT =
      Pattern.compile("deg(?:rees?)?|rad(?:ians?)?|db(?:20|i)?|[kmgt]?hz|[kmun]?v");
  private static final Pattern JOINED =
      Pattern.compile(
          "(re|im|mag|abs|phase)?(etheta|ephi)(re|im|real|imag|mag|abs|phase|imaginary)?(?:part)?");
  private static final int MAX_LENGTH = 2000;

  /** The part of a complex value that a column holds. */
  enum Part {
    REAL("re|real"),
    IMAGINARY("im|imag|imaginary"),
    LEVEL("mag|abs|magnitude|amplitude|amp"),
    PHASE("phase|ang|cang|arg|pha"),
    /** A magnitude and a phase in radians, in one cell. */
    BOTH(""),
    /** An angle, a frequency, a gain or a label. */
    WHOLE("");

    private final Pattern words;

    Part(String words) {
      this.words = Pattern.compile(words);
    }

    static Optional<Part> named(String word) {
      return Arrays.stream(values()).filter(part -> part.words.matcher(word).matches()).findFirst();
    }
  }

  static Heading parse(int column, String text) {
    String[] halves = text.substring(0, Math.min(text.length(), MAX_LENGTH)).split(" - ", 2);
    String name =
        halves[0]
            .toLowerCase(Locale.ROOT)
            .replace("°", " deg")
            .replace("θ", "theta")
            .replace("φ", "phi");
    Matcher brackets = BRACKETS.matcher(name);
    String unit = brackets.find() ? brackets.group(1).replaceAll("[ .()]", "") : "";
    List<Part> parts = new ArrayList<>();
    StringBuilder subject = new StringBuilder();
    for (String word : words(brackets.replaceAll(" "))) {
      Optional<Part> part = Part.named(word);
      if (part.isPresent()) {
        parts.add(part.get());
      } else if (UNIT.matcher(word).matches()) {
        unit = unit.isEmpty() ? word : unit;
      } else {
        subject.append(word);
      }
    }
    Part part =
        parts.equals(List.of(Part.LEVEL, Part.PHASE))
            ? Part.BOTH
            : parts.isEmpty() ? Part.WHOLE : parts.get(0);
    return new Heading(
        column, text, part, subject.toString(), unit, halves.length > 1 ? halves[1].strip() : "");
  }

  private static List<String> words(String name) {
    List<String> words = new ArrayList<>();
    for (String word : name.split("[^\\p{L}\\d]+", -1)) {
      Matcher joined = JOINED.matcher(word);
      (joined.matches()
              ? Stream.of(joined.group(1), joined.group(2), joined.group(3))
              : Stream.of(word))
          .filter(piece -> piece != null && !piece.isEmpty())
          .forEach(words::add);
    }
    return words;
  }

  /** Whether this is a whole value with one of these names, given as a regular expression. */
  boolean is(String names) {
    return part == Part.WHOLE && !isDecibels() && subject.matches(names);
  }

  boolean isDecibels() {
    return unit.startsWith("db");
  }
}
