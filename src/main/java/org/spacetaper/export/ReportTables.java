package org.spacetaper.export;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spacetaper.analysis.Subject;
import org.spacetaper.array.BeamFigures;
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
  static final List<String> RESULT_HEADINGS =
      List.of(
          "Layout",
          "SLL, own (dB)",
          "SLL, strongest (dB)",
          "Widest beam (°)",
          "Lowest gain (dBi)",
          "Length (λ)",
          "Over benchmark (%)",
          "Rests on");
  static final List<String> POSITION_HEADINGS =
      List.of("Element", "x (λ)", "x (mm)", "Gap to next (mm)");
  static final List<String> BEAM_HEADINGS =
      List.of(
          "Scan (°)",
          "Peak (°)",
          "SLL, own (dB)",
          "SLL, strongest (dB)",
          "Worst lobe (°)",
          "Half-power width (°)",
          "Scan loss (dB)",
          "Realised gain (dBi)",
          "Worst active reflection (dB)");

  private static final String UNKNOWN = "–";

  private ReportTables() {}

  static List<String> result(Named<Evaluation> result) {
    Evaluation evaluation = result.value();
    List<BeamFigures> beams = evaluation.figures();
    return List.of(
        result.name(),
        cell(evaluation.sll().ownDb()),
        cell(evaluation.sll().strongestDb()),
        cell(beams.stream().flatMapToDouble(beam -> beam.halfPowerWidthDeg().stream()).max()),
        cell(beams.stream().flatMapToDouble(beam -> beam.realisedGainDbi().stream()).min()),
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

  static List<String> beam(BeamFigures beam) {
    return List.of(
        Numbers.brief(beam.scanDeg()),
        cell(beam.peakDeg()),
        cell(beam.sll().ownDb()),
        cell(beam.sll().strongestDb()),
        cell(beam.worstLobeDeg()),
        cell(beam.halfPowerWidthDeg()),
        cell(beam.scanLossDb()),
        cell(beam.realisedGainDbi()),
        cell(beam.worstActiveReflectionDb()));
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
                        beams.stream().map(phases -> cell(phases[port])))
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

  private static String cell(OptionalDouble value) {
    return value.isPresent() ? cell(value.getAsDouble()) : UNKNOWN;
  }

  private static String cell(double value) {
    return Numbers.fixed(value, 2);
  }
}
