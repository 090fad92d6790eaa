package org.spacetaper.formats.farfield;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.spacetaper.formats.farfield.Heading.Part;
import org.spacetaper.formats.text.FrequencyUnit;
import org.spacetaper.formats.text.Lines;
import org.spacetaper.formats.text.Phrases;
import org.spacetaper.formats.text.Table;
import org.spacetaper.support.InputException;

/** Plans the reading of a table from its headings. */
final class NamedColumns {
  private static final String MAPPING_HINT =
      " Give a column mapping, or use headings such as angle_deg,re,im.";

  private static final int MAX_COLUMNS = 20_000;

  /** The names of two components, as regular expressions, and what they may stand for. */
  private record Pair(String first, String second, List<Components> kinds) {}

  private static final Pair COPOL_CROSS =
      new Pair("cross", "copol", List.of(Components.LUDWIG_3, Components.THETA_PHI));
  private static final Pair CIRCULAR =
      new Pair(
          "left|lhcp?",
          "right|rhcp?",
          List.of(Components.LEFT_RIGHT, Components.LUDWIG_LEFT_RIGHT));
  private static final Pair SCALAR =
      new Pair("|field|co|copolar|copol", "(?!)", List.of(Components.CO_POLAR));
  private static final List<Pair> ABOUT_Z =
      List.of(
          new Pair("theta|th|t", "phi|ph|p", List.of(Components.THETA_PHI)),
          new Pair("l3x|horiz|horizontal", "l3y|verti|vertical", List.of(Components.LUDWIG_3)),
          COPOL_CROSS,
          CIRCULAR,
          SCALAR);
  private static final List<Pair> LUDWIG_2 =
      List.of(
          new Pair("azimu|alpha", "eleva|epsil", List.of(Components.THETA_PHI)),
          new Pair(CIRCULAR.first(), CIRCULAR.second(), List.of(Components.LEFT_RIGHT)));

  private final List<String> names;
  private final List<Heading> headings;
  private final List<Heading> common;
  private final FarFieldFormat format;
  private final List<TablePlan.GuessedDegrees> guesses = new ArrayList<>();

  private NamedColumns(List<String> names) {
    if (names.size() > MAX_COLUMNS) {
      throw new InputException(
          "the table has more than the limit of "
              + MAX_COLUMNS
              + " columns. Export fewer variations.");
    }
    this.names = names;
    headings =
        IntStream.range(0, names.size()).mapToObj(i -> Heading.parse(i, names.get(i))).toList();
    common = headings.stream().filter(heading -> heading.variation().isEmpty()).toList();
    format = format();
  }

  static TablePlan plan(List<String> names) {
    return new NamedColumns(names).plan();
  }

  /** The first headings, for a message. */
  static String list(List<String> names) {
    return Phrases.listed(names.stream().map(Lines::quote).toList());
  }

  private FarFieldFormat format() {
    if (headings.stream()
        .anyMatch(heading -> heading.subject().matches("re(?:theta|phi|l3[xy]|[lr]hcp)"))) {
      return FarFieldFormat.HFSS_CSV;
    }
    if (headings.stream().anyMatch(heading -> heading.subject().equals("axratio"))) {
      return FarFieldFormat.CST_ASCII;
    }
    return column("angle").isPresent() ? FarFieldFormat.SPACETAPER_CSV : FarFieldFormat.TABLE;
  }

  private TablePlan plan() {
    Map<String, List<Heading>> variations =
        headings.stream()
            .collect(
                Collectors.groupingBy(Heading::variation, LinkedHashMap::new, Collectors.toList()));
    if (variations.size() > 1) {
      variations.remove("");
    }
    Map.Entry<String, List<Heading>> sample = variations.entrySet().iterator().next();
    Coordinates coordinates = coordinates(Variation.parse(sample.getKey()));
    FieldColumns fields = new FieldColumns(sample.getValue(), this::degrees);
    Pair pair = pair(fields, coordinates.isAboutZ() ? ABOUT_Z : LUDWIG_2);
    List<TablePlan.Series> series =
        variations.entrySet().stream()
            .map(
                entry ->
                    series(
                        Variation.parse(entry.getKey()),
                        new FieldColumns(entry.getValue(), this::degrees),
                        pair,
                        coordinates))
            .toList();
    Optional<FieldColumns.Found> first = fields.find(pair.first());
    Optional<FieldColumns.Found> second = fields.find(pair.second());
    List<String> cautions = new ArrayList<>();
    if (!pair.equals(SCALAR) && first.isPresent() != second.isPresent()) {
      cautions.add("it holds only one of two field components; the other is taken as zero.");
    }
    if (pair.equals(COPOL_CROSS)) {
      cautions.add(
          "it does not say where Copol points. It is taken along y at theta = 0, and Cross along x.");
    }
    return new TablePlan(
        format,
        coordinates,
        pair.kinds(),
        first.or(() -> second).orElseThrow().scale(),
        series,
        guesses,
        cautions);
  }

  private Coordinates coordinates(Variation variation) {
    if (column("elev").isPresent() && column("azim").isPresent()) {
      return Coordinates.ELEVATION_AZIMUTH;
    }
    if (column("alpha").isPresent() && column("epsi").isPresent()) {
      return Coordinates.ALPHA_EPSILON;
    }
    return column("phi").isPresent() || variation.degrees("phi").isPresent()
        ? Coordinates.THETA_PHI
        : Coordinates.CUT;
  }

  /** The first pair that is there in full, or else the first with one whole component. */
  private Pair pair(FieldColumns fields, List<Pair> pairs) {
    return pairs.stream()
        .filter(
            pair -> fields.find(pair.first()).isPresent() && fields.find(pair.second()).isPresent())
        .findFirst()
        .or(
            () ->
                pairs.stream()
                    .filter(
                        pair ->
                            fields.find(pair.first()).isPresent()
                                || fields.find(pair.second()).isPresent())
                    .findFirst())
        .orElseThrow(this::noField);
  }

  private InputException noField() {
    boolean phase =
        headings.stream()
            .anyMatch(
                heading ->
                    EnumSet.of(Part.PHASE, Part.IMAGINARY, Part.BOTH).contains(heading.part()));
    boolean level =
        headings.stream()
            .anyMatch(
                heading ->
                    heading.part() == Part.LEVEL
                        || heading.part() == Part.REAL
                        || heading.isDecibels()
                        || heading.subject().matches(".*(?:gain|dir|total).*"));
    if (level != phase) {
      return new InputException(
          "it has no "
              + (level ? "phase" : "amplitude")
              + ": its columns are "
              + list(names)
              + ". Beams are summed from complex fields, so export real and imaginary parts, or magnitude and phase. If both are there under other headings, give a column mapping.");
    }
    return new InputException(
        "its columns "
            + list(names)
            + " are not recognised as a complex far field."
            + MAPPING_HINT);
  }

  private TablePlan.Series series(
      Variation variation, FieldColumns fields, Pair pair, Coordinates coordinates) {
    boolean cut = coordinates == Coordinates.CUT;
    ToDoubleFunction<Table> first =
        angle(
            variation,
            switch (coordinates) {
              case THETA_PHI -> "theta";
              case CUT -> "theta|angle";
              case ELEVATION_AZIMUTH -> "elev";
              case ALPHA_EPSILON -> "alpha";
            });
    if (fields.find(pair.first()).isEmpty() && fields.find(pair.second()).isEmpty()) {
      throw noField();
    }
    Optional<Heading> inCells = column("variation");
    Function<Table, Variation> ofRow =
        inCells.isPresent() ? Variation.reader(inCells.get().column()) : row -> variation;
    List<Heading> labels = labelColumns();
    return new TablePlan.Series(
        first,
        cut ? row -> 0 : angle(variation, "phi|azim|epsi"),
        frequency(ofRow),
        row ->
            labels.isEmpty()
                ? ofRow.apply(row).rest()
                : ofRow.apply(row).rest()
                    + labels.stream()
                        .map(label -> label.text() + " " + row.cell(label.column()))
                        .collect(Collectors.joining(", ")),
        component(fields, pair.first()),
        component(fields, pair.second()));
  }

  private Function<Table, Complex> component(FieldColumns fields, String component) {
    Optional<FieldColumns.Found> found = fields.find(component);
    if (found.isEmpty() && fields.mentions(component)) {
      throw new InputException(
          "one of its components has no phase or no amplitude: its columns are "
              + list(names)
              + ". Export both parts of each.");
    }
    return found.map(FieldColumns.Found::value).orElse(row -> Complex.ZERO);
  }

  /** HFSS lists the swept design variables before the fields. */
  private List<Heading> labelColumns() {
    return common.stream()
        .takeWhile(heading -> heading.part() == Part.WHOLE && !heading.isDecibels())
        .filter(
            heading ->
                heading.is("port|element")
                    || (format == FarFieldFormat.HFSS_CSV
                        && heading.text().contains("[")
                        && !heading.is("theta|phi|freq|frequency|.*(?:gain|dir|total).*")))
        .toList();
  }

  private ToDoubleFunction<Table> angle(Variation variation, String subject) {
    Optional<Heading> column = column(subject);
    if (column.isPresent()) {
      return degrees(column.get());
    }
    double fixedDeg =
        variation
            .degrees(subject)
            .orElseThrow(
                () ->
                    new InputException(
                        "none of its columns "
                            + list(names)
                            + " is theta or the angle of a cut; a grid over u and v is not read."
                            + MAPPING_HINT));
    return row -> fixedDeg;
  }

  private ToDoubleFunction<Table> frequency(Function<Table, Variation> variation) {
    Optional<Heading> column = column("freq|frequency|f");
    if (column.isEmpty()) {
      return row -> variation.apply(row).frequencyHz();
    }
    Heading heading = column.get();
    double hertz =
        FrequencyUnit.of(heading.unit())
            .orElseThrow(
                () ->
                    new InputException(
                        "the column "
                            + Lines.quote(heading.text())
                            + " names no unit of frequency. Add one, such as [GHz]."))
            .hertz();
    return row -> hertz * row.number(heading.column());
  }

  private ToDoubleFunction<Table> degrees(Heading heading) {
    if (heading.unit().startsWith("rad")) {
      return row -> Math.toDegrees(row.number(heading.column()));
    }
    if (heading.unit().startsWith("deg")) {
      return row -> row.number(heading.column());
    }
    TablePlan.GuessedDegrees guess = new TablePlan.GuessedDegrees(heading);
    guesses.add(guess);
    return guess;
  }

  private Optional<Heading> column(String subject) {
    return common.stream().filter(heading -> heading.is(subject)).findFirst();
  }
}
