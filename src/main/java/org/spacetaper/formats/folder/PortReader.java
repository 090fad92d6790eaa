package org.spacetaper.formats.folder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spacetaper.formats.farfield.FarFieldFiles;
import org.spacetaper.formats.text.FrequencyUnit;
import org.spacetaper.support.InputException;

/** Reads from each file the pattern at the wanted frequency, and keeps only its cuts. */
final class PortReader {
  /** Larger files are read one after the other, so that memory holds one sphere at a time. */
  private static final long PARALLEL_BYTES = 8 << 20;

  private static final int LISTED_FREQUENCIES = 6;

  private final ImportOptions options;
  private final double frequencyHz;

  PortReader(ImportOptions options, double projectHz) {
    this.options = options;
    frequencyHz = options.frequencyHz().orElse(projectHz);
  }

  /**
   * One pattern for each of {@code count} ports, from as many files or from one that holds them
   * all.
   */
  List<PortPattern> read(List<Path> files, int count) {
    if (files.size() == 1 && count > 1) {
      return allIn(files.get(0), count);
    }
    if (files.size() != count) {
      throw new InputException(
          "there are "
              + files.size()
              + " pattern files for "
              + count
              + " ports. Give one file for each port.");
    }
    boolean small = files.stream().allMatch(file -> file.toFile().length() < PARALLEL_BYTES);
    List<Supplier<PortPattern>> outcomes =
        (small ? files.parallelStream() : files.stream()).map(this::attempt).toList();
    return outcomes.stream().map(Supplier::get).toList();
  }

  /**
   * Holds back an error, so that the first bad file is reported whichever thread finds one first.
   */
  private Supplier<PortPattern> attempt(Path file) {
    try {
      PortPattern pattern = only(file);
      return () -> pattern;
    } catch (InputException e) {
      return () -> {
        throw e;
      };
    }
  }

  private PortPattern only(Path file) {
    List<PortPattern> patterns = matching(file, 1);
    if (patterns.size() > 1) {
      throw new InputException(
              "it holds several patterns that could be this port's at "
                  + FrequencyUnit.describe(frequencyHz)
                  + ". Choose one with the import option block; spacetaper inspect lists them.")
          .in(file);
    }
    return patterns.get(0);
  }

  private List<PortPattern> allIn(Path file, int count) {
    List<PortPattern> patterns = matching(file, count);
    if (patterns.size() != count) {
      throw new InputException(
              "it is the only pattern file, and holds "
                  + (patterns.size() > count ? "more than " + count : patterns.size())
                  + " of the patterns of "
                  + count
                  + " ports, so ports are missing or doubled. Export one file for each port, or correct array.count.")
          .in(file);
    }
    return IntStream.range(0, count)
        .mapToObj(n -> patterns.get(n).named(file + ", pattern " + (n + 1)))
        .toList();
  }

  /** The wanted patterns by excitation; one more than {@code most} if there are too many. */
  private List<PortPattern> matching(Path file, int most) {
    Map<String, PortPattern> found = new LinkedHashMap<>();
    List<OptionalDouble> seen = new ArrayList<>();
    FarFieldFiles.read(
        file,
        options.columns(),
        field -> {
          boolean chosen = options.block().orElse(seen.size()) == seen.size();
          seen.add(field.frequencyHz());
          if (chosen
              && FrequencyUnit.same(field.frequencyHz().orElse(frequencyHz), frequencyHz)
              && found.size() <= most) {
            found.merge(field.excitation(), PortPattern.of(file, field), PortPattern::joinedWith);
          }
        });
    if (found.isEmpty()) {
      throw nothingWanted(seen).in(file);
    }
    if (seen.stream().allMatch(OptionalDouble::isEmpty) && !PortName.of(file).allows(frequencyHz)) {
      throw new InputException(
              "by its name it is for another frequency than "
                  + FrequencyUnit.describe(frequencyHz)
                  + ". Export the patterns at the project's frequency, correct frequencyHz, or rename the files.")
          .in(file);
    }
    return List.copyOf(found.values());
  }

  private InputException nothingWanted(List<OptionalDouble> seen) {
    if (options.block().orElse(0) >= seen.size()) {
      return new InputException(
          "it has no block "
              + options.block().orElse(0)
              + ". Choose one from 0 to "
              + (seen.size() - 1)
              + ".");
    }
    List<OptionalDouble> offered =
        options.block().isPresent() ? List.of(seen.get(options.block().getAsInt())) : seen;
    List<String> nearest =
        offered.stream()
            .flatMapToDouble(OptionalDouble::stream)
            .boxed()
            .distinct()
            .sorted(Comparator.comparingDouble(hertz -> Math.abs(hertz - frequencyHz)))
            .limit(LISTED_FREQUENCIES)
            .sorted()
            .map(FrequencyUnit::describe)
            .toList();
    return new InputException(
        "it has the wrong frequency: "
            + String.join(", ", nearest)
            + " in place of "
            + FrequencyUnit.describe(frequencyHz)
            + ". Export the patterns at the project's frequency, or correct frequencyHz.");
  }
}
