package org.spacetaper.synthesis;

import java.util.OptionalDouble;
import org.spacetaper.array.Beams;

/**
 * What candidates are judged by.
 *
 * @param maxGainLossDb present where phases may be trimmed
 */
record Goal(Beams beams, OptionalDouble targetDb, OptionalDouble maxGainLossDb) {
  static Goal of(Problem problem) {
    Method method = problem.method();
    return new Goal(
        problem.beams(),
        method.targetSllDb(),
        method.phaseTrim() ? OptionalDouble.of(method.maxGainLossDb()) : OptionalDouble.empty());
  }
}
