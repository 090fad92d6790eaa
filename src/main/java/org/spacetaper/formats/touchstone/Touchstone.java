package org.spacetaper.formats.touchstone;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.spacetaper.array.Scattering;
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
    NearestPoints nearest = new NearestPoints(frequencyHz);
    Summary summary = TouchstoneReader.read(file, nearest::offer);
    try {
      return new Scattering(nearest.matrix(summary.frequenciesHz()), summary.referenceOhm());
    } catch (InputException e) {
      throw e.in(file);
    }
  }

  /** A version 1 file with one frequency. */
  public static String text(Scattering scattering, double frequencyHz) {
    StringBuilder text = new StringBuilder("! Written by Spacetaper\n# GHz S RI R ");
    text.append(Numbers.significant(scattering.referenceOhm(), 12))
        .append('\n')
        .append(Numbers.significant(frequencyHz / 1e9, 15));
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
    return text.append('\n').toString();
  }
}
