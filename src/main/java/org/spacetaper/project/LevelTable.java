package org.spacetaper.project;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spacetaper.array.Benchmark;
import org.spacetaper.plot.Levels;
import org.spacetaper.synthesis.Iteration;

/** What it costs to reach each tolerable side lobe level. */
public final class LevelTable {
  /** The figure that has to meet a tolerable level. */
  public enum Measure {
    PEAK_SIDE_LOBE,
    MASK_LEVEL;

    /** A run that was stored without its iterations' peak side lobes cannot be judged by them. */
    public boolean isRecordedIn(Run run) {
      return run.history().stream().allMatch(iteration -> of(iteration, run).isPresent());
    }

    private OptionalDouble of(Iteration iteration, Run run) {
      return this == PEAK_SIDE_LOBE
          ? iteration.peakSideLobeDb()
          : OptionalDouble.of(maskLevelDb(iteration, run));
    }
  }

  /**
   * The first layout of a run whose own patterns meet a level.
   *
   * @param sllDb its mask level; the iteration has its peak side lobe
   * @param lengthIncreasePercent over the regular half-wavelength array
   */
  public record Reached(Iteration iteration, double sllDb, double lengthIncreasePercent) {}

  /** One tolerable level; nothing is reached where the run never got that low. */
  public record Row(double tolerableDb, Optional<Reached> reached) {}

  private LevelTable() {}

  /** By the mask level, as published. */
  public static List<Row> of(Run run, List<Double> tolerableDb) {
    return of(run, tolerableDb, Measure.MASK_LEVEL);
  }

  public static List<Row> of(Run run, List<Double> tolerableDb, Measure measure) {
    return tolerableDb.stream().map(level -> new Row(level, first(run, level, measure))).toList();
  }

  /** By the mask level, as published. */
  public static List<Double> suggestedLevels(Run run) {
    return suggestedLevels(run, Measure.MASK_LEVEL);
  }

  /** The last four half-decibel levels that the run's result meets; none if it has no such lobe. */
  public static List<Double> suggestedLevels(Run run, Measure measure) {
    double level =
        measure == Measure.PEAK_SIDE_LOBE ? run.best().peakSideLobeDb() : run.best().sllDb();
    double lowest = Math.ceil(level * 2) / 2;
    return Levels.exists(level)
        ? List.of(lowest + 1.5, lowest + 1, lowest + 0.5, lowest)
        : List.of();
  }

  private static Optional<Reached> first(Run run, double level, Measure measure) {
    return run.history().stream()
        .filter(entry -> entry.basis().isVerified())
        .filter(entry -> measure.of(entry, run).stream().anyMatch(found -> found <= level))
        .findFirst()
        .map(
            entry ->
                new Reached(
                    entry,
                    maskLevelDb(entry, run),
                    Benchmark.lengthIncreasePercent(entry.layout(), run.inputs().beams())));
  }

  private static double maskLevelDb(Iteration iteration, Run run) {
    return iteration.sll().by(run.inputs().beams().reference());
  }
}
