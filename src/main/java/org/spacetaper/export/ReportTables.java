package org.spacetaper.export;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spacetaper.analysis.Figure;
import org.spacetaper.analysis.Subject;
import org.spacetaper.array.Benchmark;
import org.spacetaper.array.Evaluation;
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
  static final List<String> RESULT_HEADINGS =
      Figure.headings("Layout", FIGURES, "Length (λ)", "Over benchmark (%)", "Rests on");
  static final List<String> POSITION_HEADINGS =
      List.of("Element", "x (λ)", "x (mm)", "Gap to next (mm)");
  private static final String UNKNOWN = "–";

  private ReportTables() {}

  static List<String> result(Named<Evaluation> result) {
    Evaluation evaluation = result.value();
    return Figure.row(
        result.name(),
        FIGURES,
        evaluation,
        Numbers.fixed(evaluation.layout().length(), 3),
        Numbers.fixed(Benchmark.lengthIncreasePercent(evaluation.layout()), 1),
        FabricationLevels.basis(evaluation));
  }

  static List<List<String>> positions(PhysicalArray array) {
    return IntStream.range(0, array.count())
        .mapToObj(
            n ->
                List.of(
                    Integer.toString(n + 1),
                    Numbers.fixed(array.layout().position(n), 5),
                    Numbers.fixed(array.xMm(n), 4),
                    n + 1 < array.count()
                        ? Numbers.fixed(array.xMm(n + 1) - array.xMm(n), 4)
                        : UNKNOWN))
        .toList();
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
                    && !field.key().equals("array.positionsWl"))
        .map(
            field ->
                List.of(
                    field.key(),
                    (field.text() + " " + field.declaration().unit().symbol()).strip()))
        .toList();
  }
}
