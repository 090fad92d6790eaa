package org.spacetaper.formats.farfield;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.spacetaper.formats.text.Lines;
import org.spacetaper.formats.text.Table;
import org.spacetaper.support.InputException;

/** Reads a far-field file of any known format, which is told by the content and not by the name. */
public final class FarFieldFiles {
  /** The largest text file. Its patterns are read one at a time. */
  public static final long MAX_BYTES = 1L << 30;

  private static final int HEAD_LINES = 60;

  private FarFieldFiles() {}

  /**
   * Checks the whole file, and hands over its patterns one by one in the file's order.
   *
   * @param mapping for a column table whose headings are not recognised
   * @throws InputException unless the file holds at least one whole pattern with phase
   */
  public static void read(Path file, Optional<ColumnMapping> mapping, Consumer<FarField> patterns) {
    AtomicInteger count = new AtomicInteger();
    Consumer<FarField> counted =
        pattern -> {
          if (count.incrementAndGet() > SampleBudget.MAX_BLOCKS) {
            throw new InputException(
                    "it holds more than the limit of "
                        + SampleBudget.MAX_BLOCKS
                        + " patterns. Export fewer frequencies.")
                .in(file);
          }
          patterns.accept(pattern);
        };
    if (OpenEmsReader.recognises(file)) {
      OpenEmsReader.read(file, counted);
    } else {
      readText(file, mapping, counted);
    }
    if (count.get() == 0) {
      throw new InputException(
              "it holds no far-field pattern. Check that the solver ran to its end and was asked for one.")
          .in(file);
    }
  }

  /** One pattern of a file, counted from 0, with the frequencies of all of them. */
  public record Block(FarField pattern, List<OptionalDouble> frequenciesHz) {}

  public static Block read(Path file, Optional<ColumnMapping> mapping, int block) {
    List<OptionalDouble> frequenciesHz = new ArrayList<>();
    List<FarField> chosen = new ArrayList<>();
    read(
        file,
        mapping,
        pattern -> {
          if (frequenciesHz.size() == block) {
            chosen.add(pattern);
          }
          frequenciesHz.add(pattern.frequencyHz());
        });
    if (chosen.isEmpty()) {
      throw new InputException(
              "it has no block "
                  + block
                  + ". Choose one from 0 to "
                  + (frequenciesHz.size() - 1)
                  + ".")
          .in(file);
    }
    return new Block(chosen.get(0), List.copyOf(frequenciesHz));
  }

  /** Whether the start of a file looks like a far field, be it usable or not. */
  public static boolean resembles(Path file) {
    try {
      return OpenEmsReader.recognises(file)
          ? OpenEmsReader.holdsFarField(file)
          : readerFor(head(file)).isPresent() || !headings(file).isEmpty();
    } catch (InputException e) {
      return false;
    }
  }

  /** The headings of a table of numbers, or its column numbers; empty for any other file. */
  public static List<String> headings(Path file) {
    if (OpenEmsReader.recognises(file) || readerFor(head(file)).isPresent()) {
      return List.of();
    }
    try (Lines lines = Lines.open(file, MAX_BYTES)) {
      return Table.ofNumbers(lines).map(Table::headings).orElse(List.of());
    }
  }

  /** The first lines of a text file, by which formats are told apart; none for a binary file. */
  public static List<String> head(Path file) {
    return OpenEmsReader.recognises(file) ? List.of() : Lines.head(file, MAX_BYTES, HEAD_LINES);
  }

  private static void readText(
      Path file, Optional<ColumnMapping> mapping, Consumer<FarField> patterns) {
    List<String> head = head(file);
    if (head.isEmpty()) {
      throw new InputException(
              "the file is empty. Check that the solver wrote it, and export it again.")
          .in(file);
    }
    if (head.contains("++++")) {
      throw new InputException(
              "this is a GRASP grid file, which is not read. Export spherical cuts (.cut).")
          .in(file);
    }
    try (Lines lines = Lines.open(file, MAX_BYTES)) {
      readerFor(head)
          .orElse((text, sink) -> TableReader.read(text, mapping, sink))
          .accept(lines, patterns);
    }
  }

  private static Optional<BiConsumer<Lines, Consumer<FarField>>> readerFor(List<String> head) {
    if (FfsReader.recognises(head)) {
      return Optional.of(FfsReader::read);
    }
    if (FfeReader.recognises(head)) {
      return Optional.of(FfeReader::read);
    }
    if (NecReader.recognises(head)) {
      return Optional.of(NecReader::read);
    }
    if (CutReader.recognises(head)) {
      return Optional.of(CutReader::read);
    }
    return FfdReader.recognises(head) ? Optional.of(FfdReader::read) : Optional.empty();
  }
}
