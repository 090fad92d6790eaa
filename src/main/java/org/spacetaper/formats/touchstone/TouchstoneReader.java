package org.spacetaper.formats.touchstone;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spacetaper.formats.text.Decimals;
import org.spacetaper.formats.text.FrequencyUnit;
import org.spacetaper.formats.text.Lines;
import org.spacetaper.numeric.ComplexMatrix;

/** Walks through a Touchstone file, holding one frequency at a time. */
final class TouchstoneReader {
  private static final int MAX_POINTS = 200_000;
  private static final int NOISE_COLUMNS = 5;
  private static final Pattern KEYWORD = Pattern.compile("\\[([^\\]]*)\\](.*)");
  private static final Pattern PORT_NAME =
      Pattern.compile("(?i)!\\s*port\\[(\\d{1,4})\\]\\s*=(.{1,200})");
  private static final Pattern NOT_RENORMALISED =
      Pattern.compile("(?i)!\\s*data is not renormali.*");

  /** Receives each frequency; the matrix is formed only if it is asked for at once. */
  @FunctionalInterface
  interface Points {
    void accept(double frequencyHz, Supplier<ComplexMatrix> matrix);
  }

  private final Lines lines;
  private final Decimals decimals;
  private final NetworkFormat format;
  private final List<Double> frequenciesHz = new ArrayList<>();
  private final Map<Integer, String> names = new TreeMap<>();
  private final Set<String> cautions = new LinkedHashSet<>();
  private boolean hasOptions;

  private TouchstoneReader(Lines lines) {
    this.lines = lines;
    decimals = new Decimals(lines);
    format = new NetworkFormat(lines, decimals);
  }

  static Touchstone.Summary read(Path file, Points points) {
    try (Lines lines = Lines.open(file, Touchstone.MAX_BYTES)) {
      return new TouchstoneReader(lines).readAll(points);
    }
  }

  static String withoutComment(String line) {
    int comment = line.indexOf('!');
    return comment < 0 ? line : line.substring(0, comment).strip();
  }

  private Touchstone.Summary readAll(Points points) {
    for (List<String> words = nextNumbers();
        !words.isEmpty() && !startsNoise(words);
        words = nextNumbers()) {
      double frequencyHz = format.hertz(decimals.value(words.get(0)));
      if (frequencyHz < 0 || (!frequenciesHz.isEmpty() && frequencyHz <= lastHz())) {
        throw lines.error(
            "the frequencies do not ascend. Check that the file's ending gives its count of ports, or export it again.");
      }
      decimals.count(frequenciesHz.size() + 1, MAX_POINTS, "the frequency count");
      frequenciesHz.add(frequencyHz);
      double[] values = readPoint(words.subList(1, words.size()));
      points.accept(frequencyHz, () -> format.scattering(values));
    }
    if (frequenciesHz.size() < Math.max(1, format.declaredPoints())) {
      throw lines.truncated("after " + frequenciesHz.size() + " frequencies");
    }
    return new Touchstone.Summary(
        format.ports(),
        List.copyOf(frequenciesHz),
        format.referenceOhm(),
        names.size() == format.ports() ? List.copyOf(names.values()) : List.of(),
        List.copyOf(cautions));
  }

  private double[] readPoint(List<String> firstLine) {
    double[] values = new double[format.valuesPerPoint()];
    int filled = 0;
    for (List<String> words = firstLine; ; words = nextNumbers()) {
      if (words.isEmpty() && filled > 0) {
        throw lines.truncated("inside the matrix for " + FrequencyUnit.describe(lastHz()));
      }
      if (filled + words.size() > values.length || words.size() % 2 != 0) {
        throw lines.error(
            "the numbers do not make up a matrix of "
                + format.ports()
                + " ports, so the file is truncated, damaged or has the wrong ending. Export it again.");
      }
      for (String word : words) {
        values[filled++] = decimals.value(word);
      }
      if (filled == values.length) {
        return values;
      }
      if (filled == 0 && !moreLines()) {
        throw lines.truncated("after a frequency");
      }
    }
  }

  private boolean moreLines() {
    boolean more = !nextNumbers().isEmpty();
    lines.unread();
    return more;
  }

  /** In version 1, a two-port's noise data start where the frequency falls back. */
  private boolean startsNoise(List<String> words) {
    return format.ports() == 2
        && words.size() == NOISE_COLUMNS
        && !frequenciesHz.isEmpty()
        && format.hertz(decimals.value(words.get(0))) <= lastHz();
  }

  private double lastHz() {
    return frequenciesHz.get(frequenciesHz.size() - 1);
  }

  /** The next line of network data, after any options and keywords; empty at their end. */
  private List<String> nextNumbers() {
    while (lines.next()) {
      noteComment(lines.text());
      String text = withoutComment(lines.text());
      Matcher keyword = KEYWORD.matcher(text);
      if (keyword.matches()) {
        if (!readKeyword(
            keyword.group(1).strip().toLowerCase(Locale.ROOT), keyword.group(2).strip())) {
          break;
        }
      } else if (text.startsWith("#")) {
        if (!hasOptions) {
          format.readOptions(text.substring(1));
        }
        hasOptions = true;
      } else if (!text.isEmpty()) {
        if (!hasOptions) {
          throw lines.error(
              "data stand before the option line. Start the file with one, such as \"# GHz S RI R 50\".");
        }
        decimals.requireWholeEnd(text);
        return Decimals.split(text);
      }
    }
    return List.of();
  }

  /** False where the network data end. */
  private boolean readKeyword(String keyword, String argument) {
    if (keyword.equals("end") || keyword.equals("noise data")) {
      return false;
    }
    if (!frequenciesHz.isEmpty()) {
      throw lines.error("a keyword stands among the data. Export the file again.");
    }
    if (keyword.equals("begin information")) {
      boolean inside = true;
      while (inside && lines.next()) {
        inside = !lines.text().toLowerCase(Locale.ROOT).startsWith("[end information]");
      }
    }
    format.readKeyword(keyword, argument);
    return true;
  }

  private void noteComment(String line) {
    if (!line.startsWith("!")) {
      return;
    }
    Matcher name = PORT_NAME.matcher(line);
    if (name.matches()) {
      names.put(Integer.parseInt(name.group(1)), name.group(2).strip());
    } else if (NOT_RENORMALISED.matcher(line).matches()) {
      cautions.add(
          "the S matrix is not renormalised: it refers to each port's own impedance, whatever reference is shown.");
    }
  }
}
