package org.spacetaper.export;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spacetaper.analysis.Extent;
import org.spacetaper.analysis.Figure;
import org.spacetaper.analysis.Subject;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.formats.cad.PhysicalArray;
import org.spacetaper.plot.Named;
import org.spacetaper.project.Design;
import org.spacetaper.project.DesignKeys;
import org.spacetaper.project.keys.Field;
import org.spacetaper.support.Numbers;

/** The rows of the report's tables. */
final class ReportTables {
  private static final List<Figure> FIGURES =
      List.of(
          Figure.PEAK_SIDE_LOBE,
          Figure.MASK_OWN,
          Figure.MASK_STRONGEST,
          Figure.WIDEST_BEAM,
          Figure.LOWEST_GAIN);
  private static final String UNKNOWN = "–";

  private ReportTables() {}

  static List<String> resultHeadings(Layout layout) {
    return layout.isPlanar()
        ? Figure.headings("Layout", FIGURES, "Length × width (λ)", "Over benchmark (%)", "Rests on")
        : Figure.headings("Layout", FIGURES, "Length (λ)", "Over benchmark (%)", "Rests on");
  }

  static List<String> positionHeadings(PhysicalArray array) {
    return array.ports().isPlanar()
        ? List.of("Element", "x (λ)", "y (λ)", "x (mm)", "y (mm)")
        : List.of(
            array.perPort() > 1 ? "Column" : "Element", "x (λ)", "x (mm)", "Gap to next (mm)");
  }

  static List<String> result(Named<Evaluation> result) {
    Evaluation evaluation = result.value();
    Layout layout = evaluation.layout();
    return Figure.row(
        result.name(),
        FIGURES,
        evaluation,
        Extent.size(layout, 1).replace(' ', '\u00a0'),
        Extent.of(layout).stream()
            .map(extent -> extent.increaseCell(layout, evaluation.beams()))
            .collect(Collectors.joining(", ")),
        FabricationLevels.basis(evaluation));
  }

  static List<List<String>> positions(PhysicalArray array) {
    Layout ports = array.ports();
    return IntStream.range(0, ports.count())
        .mapToObj(n -> position(ports, n, array.wavelengthMm()))
        .toList();
  }

  private static List<String> position(Layout ports, int n, double wavelengthMm) {
    String number = Integer.toString(n + 1);
    String x = Numbers.fixed(ports.position(n), 5);
    String xMm = Numbers.fixed(ports.position(n) * wavelengthMm, 4);
    return ports.isPlanar()
        ? List.of(
            number,
            x,
            Numbers.fixed(ports.positionY(n), 5),
            xMm,
            Numbers.fixed(ports.positionY(n) * wavelengthMm, 4))
        : List.of(
            number,
            x,
            xMm,
            n + 1 < ports.count() ? Numbers.fixed(ports.gap(n) * wavelengthMm, 4) : UNKNOWN);
  }

  static List<List<String>> phases(Subject subject) {
    List<double[]> beams =
        IntStream.range(0, subject.beams().count())
            .mapToObj(beam -> BeamTable.phasesDeg(subject, beam))
            .toList();
    return IntStream.range(0, subject.layout().count())
        .mapToObj(
            port ->
                Stream.concat(
                        Stream.of(Integer.toString(port + 1)),
                        beams.stream().map(phases -> Numbers.fixed(phases[port], 2)))
                    .toList())
        .toList();
  }

  /** Every key that has a value, but for the starting positions. */
  static List<List<String>> inputs(Design design) {
    return DesignKeys.fields(design).stream()
        .filter(
            field ->
                !field.text().isBlank()
                    && field.input() != Field.Input.GROUP
                    && !field.key().startsWith("array.positions"))
        .map(
            field ->
                List.of(
                    field.key(),
                    (field.text() + " " + field.declaration().unit().symbol()).strip()))
        .toList();
  }
}
