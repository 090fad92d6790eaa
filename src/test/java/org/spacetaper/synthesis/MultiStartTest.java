package org.spacetaper.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Beams;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.PatternSet;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.RunControl;
import org.spacetaper.testing.Fixtures;

class MultiStartTest {
  private static final ArraySpec ARRAY = ArraySpec.regular(10, 0.4, 0.35);
  private static final Beams BEAMS =
      new Beams(List.of(-25.0, 0.0, 25.0), 13, 1, Beams.Reference.OWN);
  private static final Problem PROBLEM = Settings.coupled(12).on(ARRAY, BEAMS);

  private final CoupledModel dipoles = Cases.model(Fixtures.DIPOLE, BEAMS);

  private static final class Memory implements StartStore {
    final Map<Integer, Finished> starts = new TreeMap<>();

    @Override
    public Optional<Finished> recall(int start) {
      return Optional.ofNullable(starts.get(start));
    }

    @Override
    public void remember(int start, Finished finished) {
      starts.put(start, finished);
    }
  }

  @Test
  void theCountOfCoresChangesNothing() {
    Memory alone = new Memory();
    Outcome expected = run(PROBLEM, dipoles, alone, 1);
    for (int threads : new int[] {2, 7}) {
      Memory shared = new Memory();
      Outcome outcome = run(PROBLEM, dipoles, shared, threads);
      assertThat(shared.starts).hasSize(12).isEqualTo(alone.starts);
      assertThat(Cases.path(outcome)).isEqualTo(Cases.path(expected));
      assertThat(outcome.fullWaveRuns()).isEqualTo(expected.fullWaveRuns());
    }
  }

  @Test
  void anotherSeedTriesOtherStarts() {
    Memory first = new Memory();
    Memory second = new Memory();
    run(Settings.coupled(3).seed(1).on(ARRAY, BEAMS), dipoles, first, 2);
    run(Settings.coupled(3).seed(2).on(ARRAY, BEAMS), dipoles, second, 2);
    assertThat(second.starts.get(1)).isNotIn(first.starts.values());
  }

  @Test
  void aResumedSearchSkipsFinishedStartsAndEndsTheSame() {
    AtomicInteger solves = new AtomicInteger();
    CoupledModel counted =
        layout -> {
          solves.incrementAndGet();
          return dipoles.solve(layout);
        };
    Memory memory = new Memory();
    Outcome whole = run(PROBLEM, counted, memory, 2);
    assertThat(solves.getAndSet(0)).isEqualTo(whole.fullWaveRuns());
    memory.starts.keySet().removeIf(start -> start > 8);
    int spared =
        IntStream.rangeClosed(1, 8).map(start -> memory.starts.get(start).fullWaveRuns() - 1).sum();

    Outcome resumed = run(PROBLEM, counted, memory, 2);

    assertThat(Cases.path(resumed)).isEqualTo(Cases.path(whole));
    assertThat(resumed.fullWaveRuns()).isEqualTo(whole.fullWaveRuns());
    assertThat(solves.get()).isEqualTo(whole.fullWaveRuns() - spared);
  }

  @Test
  void stepTwoFallsMonotonically() {
    assertThat(Cases.levels(run(PROBLEM, dipoles, StartStore.NONE, 2), 2))
        .hasSizeBetween(4, 200)
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void aGoodStartingLayoutIsNeverLost() {
    Evaluation good = run(PROBLEM, dipoles, StartStore.NONE, 2).best();
    Outcome again =
        run(
            Settings.coupled(1).on(ARRAY.withStart(good.layout()), BEAMS),
            dipoles,
            StartStore.NONE,
            2);
    assertThat(again.best().sllDb()).isLessThanOrEqualTo(good.sllDb());
  }

  private static Outcome run(Problem problem, CoupledModel model, StartStore store, int threads) {
    SearchModels models = SearchModels.of(Sources.builtIn(model), true);
    return Synthesis.run(
        problem,
        models,
        new MultiStart.Resources(store, threads, models.family(), Optional.empty()),
        new RunControl(),
        SynthesisListener.NONE);
  }

  @Test
  void aConeSolverThatKeepsFailingIsAFailureAndNotConvergence() {
    CoupledModel sound = Cases.model(Fixtures.DIPOLE, Cases.FEW_BEAMS);
    CoupledModel withoutSlopes =
        layout ->
            new CoupledModel.Solution() {
              @Override
              public PatternSet patterns() {
                return sound.solve(layout).patterns();
              }

              @Override
              public List<ComplexMatrix> slopes(ComplexMatrix weights) {
                List<ComplexMatrix> slopes = sound.solve(layout).slopes(weights);
                slopes.forEach(beam -> Arrays.fill(beam.re(0), Double.NaN));
                return slopes;
              }
            };

    Outcome outcome =
        run(
            Settings.coupled(2).on(Cases.EIGHT, Cases.FEW_BEAMS),
            withoutSlopes,
            StartStore.NONE,
            2);

    assertThat(outcome.reason()).isEqualTo(StopReason.FAILED);
    assertThat(outcome.failure().orElseThrow()).contains("cone solver failed");
    assertThat(outcome.best().basis().isVerified()).isTrue();
  }
}
