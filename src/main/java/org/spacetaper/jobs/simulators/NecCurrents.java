package org.spacetaper.jobs.simulators;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;
import org.spacetaper.formats.model.NecDeck;
import org.spacetaper.support.AtomicFiles;
import org.spacetaper.support.InputException;

/** Reads the port currents from the current tables in NEC-2's output. */
final class NecCurrents {
  private static final String HEADING = "CURRENTS AND LOCATION";
  private static final Pattern ROW_START = Pattern.compile("\\s*+(\\d{1,6})\\s++\\d{1,6}\\s");
  private static final String EXPONENTIAL = "(-?\\d\\.\\d{4}E[-+]\\d{2,3})";

  /** Real part, imaginary part, magnitude and phase. */
  private static final Pattern ROW_END =
      Pattern.compile(
          "\\s" + EXPONENTIAL + " *" + EXPONENTIAL + " +" + EXPONENTIAL + " *-?\\d+\\.\\d{3}\\s*$");

  private NecCurrents() {}

  /**
   * For each excitation of the deck, the current in amperes through every port.
   *
   * @throws InputException unless there are exactly so many complete tables
   */
  static List<List<Complex>> read(Path output, NecDeck deck, int excitations) {
    List<List<Complex>> tables = new ArrayList<>();
    int count = deck.layout().count();
    try (BufferedReader lines = Files.newBufferedReader(output, StandardCharsets.ISO_8859_1)) {
      List<Complex> table = null;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.contains(HEADING)) {
          table = new ArrayList<>();
        } else if (table != null
            && isSegment(line, table.size() * deck.segments() + deck.feedSegment())) {
          table.add(current(output, line));
          if (table.size() == count) {
            tables.add(table);
            table = null;
          }
        }
      }
    } catch (IOException e) {
      throw new InputException(output + " cannot be read: " + AtomicFiles.reason(e) + ".", e);
    }
    if (tables.size() != excitations) {
      throw new InputException(
          output
              + " holds "
              + tables.size()
              + " complete tables of currents in place of "
              + excitations
              + ".");
    }
    return tables;
  }

  private static boolean isSegment(String line, int number) {
    Matcher start = ROW_START.matcher(line);
    return start.lookingAt() && Integer.parseInt(start.group(1)) == number;
  }

  private static Complex current(Path output, String line) {
    Matcher end = ROW_END.matcher(line);
    if (end.find()) {
      Complex current =
          new Complex(Double.parseDouble(end.group(1)), Double.parseDouble(end.group(2)));
      if (Math.abs(current.abs() - Double.parseDouble(end.group(3))) <= 1e-3 * current.abs()
          && !current.isInfinite()) {
        return current;
      }
    }
    throw new InputException(output + " has a damaged row of currents: \"" + line.strip() + "\".");
  }
}
