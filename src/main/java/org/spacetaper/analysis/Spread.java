package org.spacetaper.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.spacetaper.array.Basis;
import org.spacetaper.array.Evaluation;
import org.spacetaper.plot.Levels;

/**
 * The result of a Monte Carlo analysis.
 *
 * @param nominal the array without errors and with continuous phases
 * @param trials each trial's levels in order; empty for an array that cannot work, since its
 *     elements collide or all have failed
 * @param meanPatternDb the mean power of the beam with the nominal peak side lobe at each grid
 *     angle, on the scale of that beam's {@link Evaluation#levelsDb}; empty if no array works
 * @param basis what the trials rest on
 */
public record Spread(
    Tolerances tolerances,
    Evaluation nominal,
    List<Optional<Trial>> trials,
    List<Double> meanPatternDb,
    Basis basis) {
  private static final double DEFAULT_MARGIN_DB = 1;

  /** The levels of one array that works; the mask level is by the beams' reference. */
  public record Trial(double peakSideLobeDb, double sllDb) {}

  public Spread {
    trials = List.copyOf(trials);
    meanPatternDb = List.copyOf(meanPatternDb);
  }

  /** How many arrays cannot work. They fail every limit, and have no level to count. */
  public int lost() {
    return (int) trials.stream().filter(Optional::isEmpty).count();
  }

  /**
   * Judges the peak side lobes by the limit of the tolerances, or else by the nominal one plus a
   * margin. Where the nominal array has no side lobe, a good one then has none either.
   */
  public Yield passing() {
    double nominalDb = nominal.peakSideLobeDb();
    double limit =
        tolerances
            .limitDb()
            .orElse(
                Levels.exists(nominalDb)
                    ? Math.round((nominalDb + DEFAULT_MARGIN_DB) * 100) / 100.0
                    : nominalDb);
    return new Yield(
        limit,
        (int) levels(Trial::peakSideLobeDb).filter(level -> level <= limit).count(),
        trials.size());
  }

  /** The lowest level that this share of all trials keeps; empty where lost arrays prevent it. */
  public OptionalDouble keptBy(double share, ToDoubleFunction<Trial> level) {
    long rank = (long) Math.ceil(share * trials.size() - 1e-9);
    return levels(level).sorted().skip(Math.max(0, rank - 1)).findFirst();
  }

  /** The levels of the arrays that work. */
  DoubleStream levels(ToDoubleFunction<Trial> level) {
    return trials.stream().flatMap(Optional::stream).mapToDouble(level);
  }
}
