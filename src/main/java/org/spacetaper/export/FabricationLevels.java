package org.spacetaper.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.spacetaper.analysis.Figure;
import org.spacetaper.analysis.Rounding;
import org.spacetaper.analysis.Subject;
import org.spacetaper.analysis.ToleranceTables;
import org.spacetaper.array.Beams;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PatternSource;
import org.spacetaper.array.PhaseShifter;
import org.spacetaper.jobs.SolverSetup;
import org.spacetaper.plot.BasisNotes;
import org.spacetaper.plot.FarFieldPlots;
import org.spacetaper.plot.Named;
import org.spacetaper.plot.Plot;
import org.spacetaper.project.Run;
import org.spacetaper.support.Numbers;
import org.spacetaper.support.RunControl;

/**
 * The levels of a layout as designed, and after each step toward its fabrication.
 *
 * @param stages in order, so the last describes what is exported; empty where no patterns are at
 *     hand
 * @param builtIn whether the last stage rests on the built-in solver
 * @param trimmed whether the phases were trimmed before any quantising
 */
public record FabricationLevels(List<Named<Evaluation>> stages, boolean builtIn, boolean trimmed) {
  static final FabricationLevels NONE = new FabricationLevels(List.of(), false, false);

  public FabricationLevels {
    stages = List.copyOf(stages);
  }

  /**
   * A run's own patterns come first. Where another solver has to give the rounded layout's, it also
   * gives the designed one's, so that the cost of rounding is not mixed with the solvers'
   * difference.
   */
  static FabricationLevels of(
      Deliverable deliverable, Optional<Rounding> rounding, OptionalInt bits, RunControl control) {
    Subject designed = deliverable.subject();
    Beams beams = designed.beams();
    Optional<Run> run = deliverable.source().run();
    Optional<PatternSource> local =
        run.isEmpty() || rounding.isPresent() ? deliverable.localSource(control) : Optional.empty();
    if (run.isEmpty() && local.isEmpty()) {
      return NONE;
    }
    List<Named<Evaluation>> stages = new ArrayList<>();
    run.ifPresent(found -> stages.add(new Named<>("As designed", found.best())));
    local
        .map(source -> source.patterns(designed.layout(), control))
        .filter(
            patterns ->
                run.isEmpty() || !run.get().best().patterns().solver().equals(patterns.solver()))
        .ifPresent(
            patterns ->
                stages.add(
                    new Named<>(
                        "As designed",
                        Evaluation.of(designed.layout(), patterns, beams, designed.trim()))));
    Layout layout = rounding.map(Rounding::layout).orElse(designed.layout());
    PatternSet patterns =
        rounding.isPresent() && local.isPresent()
            ? local.get().patterns(layout, control)
            : stages.get(0).value().patterns();
    rounding.ifPresent(
        rounded ->
            stages.add(
                new Named<>(
                    "Rounded to " + Numbers.brief(rounded.gridMm()) + " mm",
                    Evaluation.of(layout, patterns, beams, designed.trim()))));
    bits.ifPresent(
        count ->
            stages.add(
                new Named<>(
                    "With " + count + "-bit phases",
                    Evaluation.of(
                        layout,
                        patterns,
                        beams,
                        new PhaseShifter(count).quantise(layout, beams, designed.trim())))));
    return new FabricationLevels(
        stages,
        local.isPresent()
            ? local.get() instanceof CoupledModel
            : run.orElseThrow().inputs().solver() instanceof SolverSetup.BuiltIn,
        !designed.trim().isNone());
  }

  /** The array as it is exported. */
  public Optional<Evaluation> exported() {
    return stages.isEmpty() ? Optional.empty() : Optional.of(stages.get(stages.size() - 1).value());
  }

  /** The far field of the exported array, which must be known, over that of any others. */
  public Plot farField(List<Named<Evaluation>> others, FarFieldPlots.View view) {
    return FarFieldPlots.cartesian(
        Stream.concat(
                Stream.of(new Named<>("This layout", exported().orElseThrow())), others.stream())
            .toList(),
        view,
        trimmed ? BasisNotes.Phases.TRIMMED : BasisNotes.Phases.QUANTISED);
  }

  /** The levels after each step, under a row of headings. */
  public List<List<String>> table() {
    return Stream.concat(
            Stream.of(Figure.headings("", Figure.LEVELS, "Rests on")),
            stages.stream()
                .map(
                    stage ->
                        Figure.row(
                            stage.name(), Figure.LEVELS, stage.value(), basis(stage.value()))))
        .toList();
  }

  /** Such as "full-wave at this layout (openEMS)". */
  public static String basis(Evaluation evaluation) {
    return ToleranceTables.describe(evaluation.basis(), evaluation.patterns().solver());
  }
}
