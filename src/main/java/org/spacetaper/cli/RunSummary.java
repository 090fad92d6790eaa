package org.spacetaper.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.spacetaper.array.BeamFigures;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Benchmark;
import org.spacetaper.array.Evaluation;
import org.spacetaper.project.ResultFolder;
import org.spacetaper.project.Run;
import org.spacetaper.support.Numbers;
import org.spacetaper.synthesis.StopReason;

/** The closing table of a run, against the half-wavelength benchmark. */
final class RunSummary {
  private final Run run;
  private final List<Evaluation> columns;
  private final TextTable table = new TextTable();

  private RunSummary(Run run) {
    this.run = run;
    this.columns = Stream.concat(Stream.of(run.best()), run.benchmark().stream()).toList();
  }

  static void print(PrintWriter out, String projectName, Run run) {
    out.println(projectName);
    out.println();
    out.println(new RunSummary(run).table());
    Evaluation best = run.best();
    out.println(
        "Basis: "
            + best.basis().description()
            + " ("
            + best.patterns().solver()
            + ")"
            + (best.trim().isNone() ? "." : ", with trimmed phases."));
    if (!best.basis().isVerified()) {
      out.println("These figures are not verified. Simulate this layout before you build it.");
    }
    if (run.outcome().reason() != StopReason.NOT_SEARCHED) {
      out.println(
          "Search: "
              + run.outcome().reason().description()
              + "; "
              + run.outcome().fullWaveRuns()
              + (run.outcome().fullWaveRuns() == 1 ? " full-wave run, " : " full-wave runs, ")
              + Numbers.fixed(run.seconds(), 1)
              + " s.");
    }
    if (!run.warnings().isEmpty()) {
      out.println(
          "Warnings: "
              + run.warnings().size()
              + ", shown above and kept in "
              + ResultFolder.SUMMARY
              + ".");
    }
    out.flush();
  }

  private TextTable table() {
    table.row(List.of("", "Result", "Benchmark 0.5 wl").subList(0, columns.size() + 1));
    boolean own = run.best().beams().reference() == Beams.Reference.OWN;
    row(
        "SLL, own peak (dB)" + (own ? " <- reference" : ""),
        2,
        e -> OptionalDouble.of(e.sll().ownDb()));
    row(
        "SLL, strongest beam (dB)" + (own ? "" : " <- reference"),
        2,
        e -> OptionalDouble.of(e.sll().strongestDb()));
    row("Length (wavelengths)", 3, e -> OptionalDouble.of(e.layout().length()));
    row(
        "Length (mm)",
        2,
        e -> OptionalDouble.of(e.layout().length() * run.inputs().wavelengthMm()));
    row(
        "Length increase (%)",
        1, e -> OptionalDouble.of(Benchmark.lengthIncreasePercent(e.layout())));
    row(
        "Widest half-power width (deg)",
        2,
        e -> overBeams(e, BeamFigures::halfPowerWidthDeg).max());
    row(
        "Largest scan loss (dB)",
        2,
        e -> overBeams(e, beam -> OptionalDouble.of(beam.scanLossDb())).max());
    row("Lowest realised gain (dBi)", 2, e -> overBeams(e, BeamFigures::realisedGainDbi).min());
    row(
        "Worst active reflection (dB)",
        1,
        e -> overBeams(e, BeamFigures::worstActiveReflectionDb).max());
    return table;
  }

  private void row(String label, int decimals, Function<Evaluation, OptionalDouble> figure) {
    List<OptionalDouble> values = columns.stream().map(figure).toList();
    if (values.stream().anyMatch(OptionalDouble::isPresent)) {
      table.row(
          Stream.concat(
                  Stream.of(label), values.stream().map(value -> TextTable.cell(value, decimals)))
              .toList());
    }
  }

  /** Empty unless every beam has the figure, since the missing one may be the extreme. */
  private static DoubleStream overBeams(
      Evaluation evaluation, Function<BeamFigures, OptionalDouble> figure) {
    List<OptionalDouble> values = evaluation.figures().stream().map(figure).toList();
    return values.stream().allMatch(OptionalDouble::isPresent)
        ? values.stream().mapToDouble(OptionalDouble::getAsDouble)
        : DoubleStream.empty();
  }
}
