package org.spacetaper.formats.farfield;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.spacetaper.formats.farfield.Heading.Part;
import org.spacetaper.formats.farfield.Level.Scale;
import org.spacetaper.formats.text.Lines;
import org.spacetaper.formats.text.Table;
import org.spacetaper.support.InputException;

/** Finds the columns that make up one complex component, among those of one variation. */
final class FieldColumns {
  private static final String FIELD = "(?:re|e)?";
  private static final String POWER = "(?:reali[sz]edgain|gain|dir|directivity)";
  private static final double CST_ZERO_DB = -200;
  private static final Map<String, Double> VOLTS =
      Map.of(
          "v", 1.0, "mv", 1e-3, "uv", 1e-6, "µv", 1e-6, "nv", 1e-9, "pv", 1e-12, "fv", 1e-15, "kv",
          1e3);

  /** One component, with the scale that its columns are in. */
  record Found(Function<Table, Complex> value, Scale scale) {}

  private final List<Heading> headings;
  private final Function<Heading, ToDoubleFunction<Table>> degrees;

  FieldColumns(List<Heading> headings, Function<Heading, ToDoubleFunction<Table>> degrees) {
    this.headings = headings;
    this.degrees = degrees;
  }

  /** The component with one of these names, given as a regular expression, if it has a phase. */
  Optional<Found> find(String names) {
    String field = FIELD + "(?:" + names + ")";
    Optional<Heading> re = column(heading -> heading.part() == Part.REAL, field);
    Optional<Heading> im = column(heading -> heading.part() == Part.IMAGINARY, field);
    if (re.isPresent() && im.isPresent()) {
      return Optional.of(cartesian(re.get(), im.get()));
    }
    Optional<Heading> both = column(heading -> heading.part() == Part.BOTH, field);
    if (both.isPresent()) {
      return Optional.of(inOneCell(both.get()));
    }
    Optional<Heading> level =
        column(heading -> heading.part() == Part.LEVEL && !heading.isDecibels(), field)
            .or(
                () ->
                    column(
                        heading ->
                            heading.part() == Part.LEVEL
                                || (heading.part() == Part.WHOLE && heading.isDecibels()),
                        field))
            .or(() -> column(heading -> heading.part() != Part.PHASE, POWER + "(?:" + names + ")"));
    return column(heading -> heading.part() == Part.PHASE, field)
        .flatMap(phase -> level.map(size -> polar(size, phase)));
  }

  /** Whether any column gives a part of the component with one of these names. */
  boolean mentions(String names) {
    return headings.stream()
        .anyMatch(
            heading ->
                heading.part() != Part.WHOLE
                    && heading.subject().matches(FIELD + "(?:" + names + ")"));
  }

  private Optional<Heading> column(Predicate<Heading> kind, String subject) {
    List<Heading> found =
        headings.stream()
            .filter(kind)
            .filter(heading -> heading.subject().matches(subject))
            .toList();
    if (found.size() > 1 && found.get(0).text().equalsIgnoreCase(found.get(1).text())) {
      throw new InputException(
          "several columns are headed "
              + Lines.quote(found.get(0).text())
              + ". Keep one, or give a column mapping.");
    }
    return found.stream().findFirst();
  }

  private static Found cartesian(Heading re, Heading im) {
    double reVolts = volts(re);
    double imVolts = volts(im);
    return new Found(
        row -> new Complex(reVolts * row.number(re.column()), imVolts * row.number(im.column())),
        scale(re));
  }

  private static Found inOneCell(Heading heading) {
    return new Found(
        row -> {
          double[] pair = row.pair(heading.column());
          if (pair[0] < 0 || Math.abs(pair[1]) > 2 * Math.PI + 0.01) {
            throw row.error(
                "expected a magnitude and a phase in radians under "
                    + Lines.quote(heading.text())
                    + ". Export real and imaginary parts.");
          }
          return new Complex(pair[0] * Math.cos(pair[1]), pair[0] * Math.sin(pair[1]));
        },
        Scale.VOLTS);
  }

  private Found polar(Heading level, Heading phase) {
    // CST names the quantity only in its column of the total.
    String quantity =
        level.subject().matches(POWER + ".*")
            ? level.subject()
            : headings.stream()
                .filter(
                    heading ->
                        heading.part() == Part.LEVEL
                            && heading.subject().matches("dir|gain|grlz|p|rcs"))
                .map(Heading::subject)
                .findFirst()
                .orElse("");
    Scale scale =
        quantity.matches("grlz|reali.*")
            ? Scale.REALISED_GAIN
            : quantity.matches(POWER + ".*") ? Scale.OWN_GAIN : scale(level);
    double volts = volts(level);
    DoubleUnaryOperator magnitude;
    if (level.isDecibels()) {
      magnitude = value -> value == CST_ZERO_DB ? 0 : volts * TablePlan.fromDecibels(value);
    } else {
      magnitude =
          quantity.isEmpty() || level.unit().contains("v") ? value -> volts * value : Math::sqrt;
    }
    return new Found(TablePlan.polar(level.column(), magnitude, degrees.apply(phase)), scale);
  }

  private static double volts(Heading heading) {
    return VOLTS.getOrDefault(heading.unit().replaceFirst("^db", "").replaceFirst("/m$", ""), 1.0);
  }

  private static Scale scale(Heading heading) {
    return VOLTS.containsKey(heading.unit().replaceFirst("^db", "")) ? Scale.VOLTS : Scale.UNSTATED;
  }
}
