package org.spacetaper.synthesis;

import java.util.List;
import java.util.Optional;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Benchmark;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.ModelFamily;
import org.spacetaper.array.PatternSet;
import org.spacetaper.support.RunControl;

/**
 * A search's sources, with what only a whole design knows about them.
 *
 * @param family stands in for the one built-in model of the sources, on any grid
 * @param hasBenchmark whether the elements have room at the benchmark's spacing
 */
public record SearchModels(Sources sources, Optional<ModelFamily> family, boolean hasBenchmark) {
  /** The design's own solver. */
  FieldModel solver(Objective objective, RunControl control) {
    if (sources instanceof Sources.External external) {
      return state ->
          List.of(
              FieldModel.Solved.fixed(
                  onGrid(external.solver().patterns(state.layout(), control), objective)));
    }
    return sources instanceof Sources.Fixed fixed
        ? FieldModel.frozen(List.of(onGrid(fixed.patterns(), objective)))
        : builtIn(objective, control).orElseThrow();
  }

  /** The built-in model, whether it is the solver or stands in for an external one. */
  Optional<FieldModel> builtIn(Objective objective, RunControl control) {
    Optional<CoupledModel> given =
        sources instanceof Sources.External external
            ? external.surrogate()
            : Optional.of(sources)
                .filter(Sources.BuiltIn.class::isInstance)
                .map(own -> ((Sources.BuiltIn) own).model());
    return given
        .map(
            model ->
                family
                    .map(models -> models.model(Optional.empty(), 1, objective.grid(), control))
                    .orElse(model))
        .map(model -> state -> List.of(FieldModel.Solved.by(model, state.layout(), control)));
  }

  /**
   * The half-wavelength array, whose beam widths a search compares with. Where the solver cannot
   * give it, its elements have the mean pattern of the start.
   */
  Evaluation benchmark(Search search) {
    Layout regular = Benchmark.layout(search.array().count());
    PatternSet patterns =
        solver(search.objective(), search.control())
            .patterns(hasBenchmark ? ArrayState.of(regular) : search.start())
            .get(0);
    return Benchmark.matches(patterns.layout())
        ? Evaluation.of(patterns.layout(), patterns, search.objective().beams())
        : Evaluation.of(regular, patterns.mean(), search.objective().beams());
  }

  private static PatternSet onGrid(PatternSet patterns, Objective objective) {
    return objective.exact() ? patterns.on(objective.grid()) : patterns;
  }
}
