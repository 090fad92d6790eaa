package org.spacetaper.analysis;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.spacetaper.array.Basis;
import org.spacetaper.array.Evaluation;

/**
 * The result of a Monte Carlo analysis.
 *
 * @param nominal the array without errors and with continuous phases
 * @param trialsDb each trial's side lobe level in order; empty for an array that cannot work, since
 *     its elements collide or all have failed
 * @param meanPatternDb the mean power of the nominal worst beam at each grid angle, on the scale of
 *     that beam's {@link Evaluation#levelsDb}; empty if no array works
 * @param basis what the trials rest on
 */
public record Spread(
    Tolerances tolerances,
    Evaluation nominal,
    List<OptionalDouble> trialsDb,
    List<Double> meanPatternDb,
    Basis basis) {
  private static final double DEFAULT_MARGIN_DB = 1;

  public Spread {
    trialsDb = List.copyOf(trialsDb);
    meanPatternDb = List.copyOf(meanPatternDb);
  }

  /** How many arrays cannot work. They fail every limit, and have no level to count. */
  public int lost() {
    return (int) trialsDb.stream().filter(OptionalDouble::isEmpty).count();
  }

  /** Against the limit of the tolerances, or else against the nominal level plus a margin. */
  public Yield passing() {
    double limit =
        tolerances
            .limitDb()
            .orElse(Math.round((nominal.sllDb() + DEFAULT_MARGIN_DB) * 100) / 100.0);
    return new Yield(
        limit, (int) levels().filter(level -> level <= limit).count(), trialsDb.size());
  }

  /** The lowest level that this share of all trials keeps; empty where lost arrays prevent it. */
  public OptionalDouble keptBy(double share) {
    long rank = (long) Math.ceil(share * trialsDb.size() - 1e-9);
    return levels().sorted().skip(Math.max(0, rank - 1)).findFirst();
  }

  /** The levels of the arrays that work. */
  DoubleStream levels() {
    return trialsDb.stream().flatMapToDouble(OptionalDouble::stream);
  }
}
