package org.spacetaper.ui.results;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.spacetaper.array.BeamFigures;
import org.spacetaper.array.Benchmark;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.formats.text.CsvText;
import org.spacetaper.plot.AngleAxis;
import org.spacetaper.plot.BasisNotes;
import org.spacetaper.support.Numbers;
import org.spacetaper.ui.session.Shown;

/** A table of figures, as the text that it shows. */
record FigureRows(List<String> headings, List<List<String>> rows) {
  private static final String UNKNOWN = "–";

  /**
   * One row for each result. The length increase is over a half-wavelength array of as many
   * elements.
   */
  static FigureRows comparison(Showing showing) {
    return new FigureRows(
        List.of(
            "Result",
            "SLL own (dB)",
            "SLL strongest (dB)",
            "Width (°)",
            "Gain (dBi)",
            "Length (" + showing.unit().symbol() + ")",
            "Increase (%)",
            "Rests on"),
        showing.results().stream()
            .map(result -> compared(result, showing.perWavelength(result)))
            .toList());
  }

  /** One row for each beam of the subject. */
  static FigureRows beams(Showing showing) {
    return new FigureRows(
        List.of(
            "Scan (°)",
            "Peak (°)",
            "SLL own (dB)",
            "SLL strongest (dB)",
            "Worst lobe (°)",
            "Beam width (°)",
            "Scan loss (dB)",
            "Gain (dBi)",
            "Active refl. (dB)"),
        showing.subject().figures().stream().map(beam -> beam(beam, showing.angles())).toList());
  }

  String toCsv() {
    CsvText csv = new CsvText(headings);
    rows.forEach(csv::row);
    return csv.toString();
  }

  private static List<String> compared(Shown result, double perWavelength) {
    Evaluation evaluation = result.evaluation();
    Layout layout = evaluation.layout();
    double increase = Benchmark.lengthIncreasePercent(layout);
    return List.of(
        result.label(),
        Numbers.fixed(evaluation.sll().ownDb(), 2),
        Numbers.fixed(evaluation.sll().strongestDb(), 2),
        spread(evaluation, BeamFigures::halfPowerWidthDeg),
        spread(evaluation, BeamFigures::realisedGainDbi),
        Numbers.fixed(layout.length() * perWavelength, 3),
        Numbers.fixed(increase, 1),
        BasisNotes.basis(evaluation));
  }

  /** From the least to the greatest of all beams. */
  private static String spread(
      Evaluation evaluation, Function<BeamFigures, OptionalDouble> figure) {
    var all =
        evaluation.figures().stream()
            .map(figure)
            .flatMapToDouble(OptionalDouble::stream)
            .summaryStatistics();
    if (all.getCount() == 0) {
      return UNKNOWN;
    }
    String least = Numbers.fixed(all.getMin(), 2);
    String greatest = Numbers.fixed(all.getMax(), 2);
    return least.equals(greatest) ? least : least + " to " + greatest;
  }

  private static List<String> beam(BeamFigures beam, AngleAxis angles) {
    return List.of(
        Numbers.brief(angles.of(beam.scanDeg())),
        Numbers.fixed(angles.of(beam.peakDeg()), 2),
        Numbers.fixed(beam.sll().ownDb(), 2),
        Numbers.fixed(beam.sll().strongestDb(), 2),
        Numbers.fixed(angles.of(beam.worstLobeDeg()), 2),
        ifKnown(beam.halfPowerWidthDeg()),
        Numbers.fixed(beam.scanLossDb(), 2),
        ifKnown(beam.realisedGainDbi()),
        ifKnown(beam.worstActiveReflectionDb()));
  }

  private static String ifKnown(OptionalDouble figure) {
    return figure.isPresent() ? Numbers.fixed(figure.getAsDouble(), 2) : UNKNOWN;
  }
}
