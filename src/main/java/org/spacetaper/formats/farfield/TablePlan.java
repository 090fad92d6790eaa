package org.spacetaper.formats.farfield;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.spacetaper.formats.text.Lines;
import org.spacetaper.formats.text.Table;
import org.spacetaper.support.InputException;

/**
 * How to turn the rows of a table into patterns.
 *
 * @param components the kinds that the headings allow, the likeliest first
 * @param series one for a long table; one for each variation of a wide table
 * @param guesses columns that are read as degrees although no unit is given
 */
record TablePlan(
    FarFieldFormat format,
    Coordinates coordinates,
    List<Components> components,
    Level.Scale scale,
    List<Series> series,
    List<GuessedDegrees> guesses,
    List<String> cautions) {

  /** One sample in each row. The frequency is NaN where the table has none. */
  record Series(
      ToDoubleFunction<Table> firstDeg,
      ToDoubleFunction<Table> secondDeg,
      ToDoubleFunction<Table> frequencyHz,
      Function<Table, String> excitation,
      Function<Table, Complex> first,
      Function<Table, Complex> second) {}

  /** A column without a unit, which remembers whether it could as well be radians. */
  static final class GuessedDegrees implements ToDoubleFunction<Table> {
    private final Heading heading;
    private double largest;

    GuessedDegrees(Heading heading) {
      this.heading = heading;
    }

    @Override
    public double applyAsDouble(Table row) {
      double value = row.number(heading.column());
      largest = Math.max(largest, Math.abs(value));
      return value;
    }

    void requireUnambiguous(Path file) {
      if (largest > 0 && largest < 2 * Math.PI + 0.01) {
        throw new InputException(
                "the column "
                    + Lines.quote(heading.text())
                    + " names no unit, and its values could be degrees or radians. Add [deg] or [rad] to its heading, or give a column mapping.")
            .in(file);
      }
    }
  }

  /**
   * Reads a complex value from a level, which {@code magnitude} converts, and a phase in degrees.
   */
  static Function<Table, Complex> polar(
      int levelColumn, DoubleUnaryOperator magnitude, ToDoubleFunction<Table> phaseDeg) {
    return row -> {
      double size = magnitude.applyAsDouble(row.number(levelColumn));
      if (!(size >= 0)) {
        throw row.error(
            "the level "
                + Lines.quote(row.cell(levelColumn))
                + " is negative. If the column is in dB, say so in its heading or in the column mapping.");
      }
      double phase = Math.toRadians(phaseDeg.applyAsDouble(row));
      return new Complex(size * Math.cos(phase), size * Math.sin(phase));
    };
  }

  /** A level in decibels of any kind, as a field. */
  static double fromDecibels(double level) {
    return Math.pow(10, level / 20);
  }
}
