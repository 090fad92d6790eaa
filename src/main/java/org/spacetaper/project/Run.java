package org.spacetaper.project;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.synthesis.Diagnostics;
import org.spacetaper.synthesis.Iteration;
import org.spacetaper.synthesis.Outcome;
import org.spacetaper.synthesis.StopReason;

/**
 * A finished search with everything that it rested on.
 *
 * @param benchmark the regular half-wavelength array, where it was computed
 */
public record Run(
    String name,
    Instant started,
    Design inputs,
    Outcome outcome,
    Optional<Evaluation> benchmark,
    double seconds,
    List<String> warnings) {
  public Run {
    warnings = List.copyOf(warnings);
  }

  public Evaluation best() {
    return outcome.best();
  }

  public List<Iteration> history() {
    return outcome.history();
  }

  public Run withName(String other) {
    return new Run(other, started, inputs, outcome, benchmark, seconds, warnings);
  }

  public Run withInputs(Design other) {
    return new Run(name, started, other, outcome, benchmark, seconds, warnings);
  }

  /** The run with this benchmark, and with a warning if it loses much gain against it. */
  public Run withBenchmark(Optional<Evaluation> other) {
    Optional<String> before = benchmark.flatMap(regular -> Diagnostics.gainLoss(best(), regular));
    Optional<String> now = other.flatMap(regular -> Diagnostics.gainLoss(best(), regular));
    List<String> all =
        Stream.concat(
                warnings.stream().filter(text -> !before.equals(Optional.of(text))), now.stream())
            .toList();
    return new Run(name, started, inputs, outcome, other, seconds, all);
  }

  /**
   * The keys in which a design differs from this run's inputs; any makes the run outdated. Taking
   * one of the run's own layouts as the working layout is no difference. The analysis of a given
   * layout depends on neither limits nor method, and stays valid beside another type of solver.
   */
  public List<String> changedKeys(Design current) {
    if (current.equals(inputs)) {
      return List.of();
    }
    if (outcome.reason() == StopReason.NOT_SEARCHED) {
      boolean sameSolver = inputs.solver().getClass() == current.solver().getClass();
      return differences(current)
          .filter(key -> DesignKeys.isPhysical(key) || (sameSolver && key.startsWith("solver.")))
          .toList();
    }
    Layout working = current.array().start();
    boolean ownLayout =
        working.equals(inputs.array().start())
            || working.equals(best().layout())
            || history().stream().anyMatch(iteration -> iteration.layout().equals(working));
    Set<String> excused =
        ownLayout ? Set.of("array.positionsWl", "array.initialSpacingWl") : Set.of();
    return differences(current).filter(key -> !excused.contains(key)).toList();
  }

  private Stream<String> differences(Design current) {
    return DesignKeys.differences(
        inputs.withFolderPositionsKept(), current.withFolderPositionsKept())
        .stream();
  }

  public boolean isOutdated(Design current) {
    return !changedKeys(current).isEmpty();
  }
}
