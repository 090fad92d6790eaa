package org.spacetaper.project;

import java.util.List;
import java.util.Optional;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Benchmark;
import org.spacetaper.synthesis.Iteration;

/** What it costs to reach each tolerable side lobe level. */
public final class LevelTable {
  /**
   * The first layout of a run whose own patterns meet a level.
   *
   * @param lengthIncreasePercent over the regular half-wavelength array
   */
  public record Reached(Iteration iteration, double sllDb, double lengthIncreasePercent) {}

  /** One tolerable level; nothing is reached where the run never got that low. */
  public record Row(double tolerableDb, Optional<Reached> reached) {}

  private LevelTable() {}

  public static List<Row> of(Run run, List<Double> tolerableDb) {
    Beams.Reference reference = run.inputs().beams().reference();
    return tolerableDb.stream()
        .map(
            level ->
                new Row(
                    level,
                    run.history().stream()
                        .filter(
                            iteration ->
                                iteration.basis().isVerified()
                                    && iteration.sll().by(reference) <= level)
                        .findFirst()
                        .map(
                            iteration ->
                                new Reached(
                                    iteration,
                                    iteration.sll().by(reference),
                                    Benchmark.lengthIncreasePercent(iteration.layout())))))
        .toList();
  }

  /** The last four half-decibel levels that the run's result meets. */
  public static List<Double> suggestedLevels(Run run) {
    double lowest = Math.ceil(run.best().sllDb() * 2) / 2;
    return List.of(lowest + 1.5, lowest + 1, lowest + 0.5, lowest);
  }
}
