package org.spacetaper.formats.touchstone;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spacetaper.array.Scattering;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;

/** Reads and writes S matrices as Touchstone files. */
public final class Touchstone {
  static final long MAX_BYTES = 1L << 30;
  static final Pattern EXTENSION = Pattern.compile("(?i).*\\.(?:[syz](\\d{1,6})p|ts)");

  private static final int PAIRS_PER_LINE = 4;
  private static final Pattern START =
      Pattern.compile(
          "(?i)\\[version\\].*|#\\s*(?:(?:[kmg]?hz|[syzgh]|db|ma|ri|r\\s+[-+.,\\de]+)\\s*+){2,5}(?:!.*)?");

  /**
   * What a file holds.
   *
   * @param portNames from the comments that HFSS writes; empty unless all ports have one
   * @param cautions what the user should know before using the matrix
   */
  public record Summary(
      int ports,
      List<Double> frequenciesHz,
      double referenceOhm,
      List<String> portNames,
      List<String> cautions) {}

  private Touchstone() {}

  /** Whether a file's name is that of a Touchstone file. */
  public static boolean isNamed(Path file) {
    return EXTENSION.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** Whether a file that begins with these lines is a Touchstone file. */
  public static boolean recognises(List<String> head) {
    return head.stream()
        .filter(line -> !line.startsWith("!"))
        .limit(1)
        .anyMatch(line -> START.matcher(line).matches());
  }

  /** Checks the whole file and tells what it holds. */
  public static Summary summary(Path file) {
    return TouchstoneReader.read(file, (frequencyHz, matrix) -> {});
  }

  /** The S matrix at a frequency, interpolated between two close points where it is not listed. */
  public static Scattering read(Path file, double frequencyHz) {
    return read(file, frequencyHz, List.of()).firstEntry().getValue();
  }

  /**
   * The S matrices by frequency, from one pass through the file.
   *
   * @param othersHz each is left out if the file has no point at or close around it
   * @throws InputException if it has none for {@code requiredHz}
   */
  public static NavigableMap<Double, Scattering> read(
      Path file, double requiredHz, List<Double> othersHz) {
    NearestPoints required = new NearestPoints(requiredHz);
    List<NearestPoints> all =
        Stream.concat(Stream.of(required), othersHz.stream().map(NearestPoints::new)).toList();
    Summary summary =
        TouchstoneReader.read(
            file,
            (pointHz, matrix) -> {
              List<NearestPoints> open = all.stream().filter(NearestPoints::isOpen).toList();
              if (!open.isEmpty()) {
                ComplexMatrix formed = matrix.get();
                open.forEach(nearest -> nearest.add(pointHz, formed));
              }
            });
    NavigableMap<Double, Scattering> matrices = new TreeMap<>();
    for (NearestPoints nearest : all) {
      nearest
          .matrix()
          .ifPresent(
              matrix ->
                  matrices.put(
                      nearest.frequencyHz(), new Scattering(matrix, summary.referenceOhm())));
    }
    if (!matrices.containsKey(requiredHz)) {
      throw required.lack(summary.frequenciesHz().size()).in(file);
    }
    return matrices;
  }

  /** A version 1 file with one frequency. */
  public static String text(Scattering scattering, double frequencyHz) {
    return text(new TreeMap<>(Map.of(frequencyHz, scattering)));
  }

  /** A version 1 file of matrices by frequency, which share their ports and their reference. */
  public static String text(NavigableMap<Double, Scattering> matrices) {
    StringBuilder text = new StringBuilder("! Written by Spacetaper\n# GHz S RI R ");
    text.append(Numbers.significant(matrices.firstEntry().getValue().referenceOhm(), 12))
        .append('\n');
    matrices.forEach((frequencyHz, scattering) -> append(text, frequencyHz, scattering));
    return text.toString();
  }

  private static void append(StringBuilder text, double frequencyHz, Scattering scattering) {
    text.append(Numbers.significant(frequencyHz / 1e9, 15));
    int ports = scattering.ports();
    // Only a two-port is written column by column, and on one line.
    boolean twoPort = ports == 2;
    for (int line = 0; line < ports; line++) {
      for (int i = 0; i < ports; i++) {
        int row = twoPort ? i : line;
        int column = twoPort ? line : i;
        text.append(!twoPort && i % PAIRS_PER_LINE == 0 && line + i > 0 ? "\n  " : " ");
        text.append(Numbers.significant(scattering.sharedMatrix().re(row)[column], 10)).append(' ');
        text.append(Numbers.significant(scattering.sharedMatrix().im(row)[column], 10));
      }
    }
    text.append('\n');
  }
}
