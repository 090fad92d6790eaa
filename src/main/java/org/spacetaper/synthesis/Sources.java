package org.spacetaper.synthesis;

import java.util.Optional;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PatternSource;

/** Where a search gets its embedded patterns. */
public sealed interface Sources {
  /** A model that is quick to solve and knows its derivatives; ideal elements too. */
  static Sources builtIn(CoupledModel model) {
    return new BuiltIn(model);
  }

  /** One imported set. Each element keeps its pattern as it moves, so results are predictions. */
  static Sources fixed(PatternSet patterns) {
    return new Fixed(patterns);
  }

  /**
   * A slow solver.
   *
   * @param surrogate a model of the same element, which the coupled scheme corrects by each run and
   *     optimises between runs
   */
  static Sources external(PatternSource solver, Optional<CoupledModel> surrogate) {
    return new External(solver, surrogate);
  }

  /** See {@link #builtIn}. */
  record BuiltIn(CoupledModel model) implements Sources {}

  /** See {@link #fixed}. */
  record Fixed(PatternSet patterns) implements Sources {}

  /** See {@link #external}. */
  record External(PatternSource solver, Optional<CoupledModel> surrogate) implements Sources {}
}
