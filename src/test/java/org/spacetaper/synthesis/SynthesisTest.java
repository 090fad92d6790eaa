package org.spacetaper.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spacetaper.array.Basis;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PatternSource;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.InputException;
import org.spacetaper.support.RunControl;
import org.spacetaper.support.SolverException;
import org.spacetaper.testing.Fixtures;

/** What holds for every scheme. */
class SynthesisTest {
  private final CoupledModel dipoles = Cases.model(Fixtures.DIPOLE, Cases.FEW_BEAMS);
  private final List<Evaluation> simulated = new ArrayList<>();

  /** The built-in dipoles as a stand-in for an external solver. */
  private final PatternSource solver =
      (layout, control) -> {
        PatternSet patterns = dipoles.patterns(layout, control);
        simulated.add(Evaluation.of(layout, patterns, Cases.FEW_BEAMS));
        return patterns;
      };

  @ParameterizedTest
  @EnumSource(Method.Scheme.class)
  void theListenerHearsTheHistoryAndASteadyProgress(Method.Scheme scheme) {
    List<Iteration> heard = new ArrayList<>();
    List<Double> progress = new ArrayList<>();
    SynthesisListener listener =
        new SynthesisListener() {
          @Override
          public void iterated(Iteration iteration, Evaluation evaluation) {
            assertThat(evaluation.sll()).isEqualTo(iteration.sll());
            heard.add(iteration);
          }

          @Override
          public void progressed(double fraction) {
            progress.add(fraction);
          }
        };
    Outcome outcome =
        Synthesis.run(
            problem(Settings.of(scheme)),
            Sources.builtIn(dipoles),
            StartStore.NONE,
            new RunControl(),
            listener);

    assertThat(heard).isEqualTo(outcome.history());
    assertThat(progress).isSorted().hasSizeGreaterThan(5).endsWith(1.0);
    assertThat(heard)
        .allMatch(
            entry -> entry.basis() == (entry.step() == 1 ? Basis.MEAN_PATTERN : Basis.FULL_WAVE));
    assertThat(outcome.best().sllDb())
        .isEqualTo(Collections.min(Cases.levels(outcome, 2)))
        .isEqualTo(Cases.recomputedDb(outcome.best(), dipoles));
  }

  @ParameterizedTest
  @EnumSource(Method.Scheme.class)
  void anExternalSolverRunsNoMoreOftenThanAllowedAndItsBestRunIsTheResult(Method.Scheme scheme) {
    for (int most = 1; most <= 3; most++) {
      simulated.clear();
      Outcome outcome =
          Cases.run(
              problem(Settings.of(scheme).runs(most)), Sources.external(solver, Optional.empty()));
      assertThat(outcome.fullWaveRuns()).isEqualTo(most).isEqualTo(simulated.size());
      assertThat(outcome.reason()).isEqualTo(StopReason.BUDGET);
      assertThat(outcome.best().sllDb()).isEqualTo(bestSimulatedDb());
    }
  }

  @ParameterizedTest
  @EnumSource(Method.Scheme.class)
  void aFailingSolverLeavesTheBestSoFar(Method.Scheme scheme) {
    PatternSource failing =
        (layout, control) -> {
          if (simulated.size() == 3) {
            throw new SolverException("The licence has expired.");
          }
          return solver.patterns(layout, control);
        };
    Outcome outcome =
        Cases.run(problem(Settings.of(scheme)), Sources.external(failing, Optional.empty()));

    assertThat(outcome.reason()).isEqualTo(StopReason.FAILED);
    assertThat(outcome.failure()).contains("The licence has expired.");
    assertThat(outcome.fullWaveRuns()).isEqualTo(3);
    assertThat(outcome.best().sllDb()).isEqualTo(bestSimulatedDb());
    assertThatThrownBy(
            () ->
                Cases.run(
                    problem(Settings.of(scheme)), Sources.external(failing, Optional.empty())))
        .as("with nothing to return")
        .isInstanceOf(SolverException.class);
  }

  @ParameterizedTest
  @EnumSource(Method.Scheme.class)
  void cancellingKeepsAVerifiedLayout(Method.Scheme scheme) {
    RunControl control = new RunControl();
    SynthesisListener canceller =
        new SynthesisListener() {
          @Override
          public void iterated(Iteration iteration, Evaluation evaluation) {
            if (iteration.iteration() == 5) {
              control.cancel();
            }
          }
        };
    Problem problem = problem(Settings.of(scheme));
    Outcome outcome =
        Synthesis.run(problem, Sources.builtIn(dipoles), StartStore.NONE, control, canceller);

    assertThat(outcome.reason()).isEqualTo(StopReason.CANCELLED);
    assertThat(outcome.best().basis()).isEqualTo(Basis.FULL_WAVE);
    assertThat(outcome.best().sllDb()).isEqualTo(Cases.recomputedDb(outcome.best(), dipoles));
    assertThatThrownBy(
            () ->
                Synthesis.run(
                    problem, Sources.builtIn(dipoles), StartStore.NONE, control, canceller))
        .as("with nothing to return")
        .isInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @EnumSource(Method.Scheme.class)
  void stopsAtTheFirstVerifiedLevelThatMeetsTheTarget(Method.Scheme scheme) {
    Outcome outcome = Cases.run(problem(Settings.of(scheme).target(-13)), Sources.builtIn(dipoles));
    assertThat(outcome.reason()).isEqualTo(StopReason.TARGET);
    assertThat(outcome.best().basis()).isEqualTo(Basis.FULL_WAVE);
    assertThat(Cases.levels(outcome, 2).stream().filter(level -> level <= -13))
        .containsExactly(outcome.best().sllDb());
  }

  @ParameterizedTest
  @EnumSource(Method.Scheme.class)
  void importedPatternsGiveAPredictionThatMeetsNoTarget(Method.Scheme scheme) {
    PatternSet imported = dipoles.solve(Cases.EIGHT.start()).patterns();
    Outcome outcome = Cases.run(problem(Settings.of(scheme).target(-13)), Sources.fixed(imported));

    assertThat(outcome.best().basis()).isEqualTo(Basis.OTHER_LAYOUT);
    assertThat(outcome.best().patterns()).isSameAs(imported);
    assertThat(outcome.best().sllDb()).isLessThan(-13);
    assertThat(outcome.reason()).isNotEqualTo(StopReason.TARGET);
    assertThat(outcome.fullWaveRuns()).isZero();
  }

  @ParameterizedTest
  @EnumSource(Method.Scheme.class)
  void anArrayThatRadiatesNothingIsRefused(Method.Scheme scheme) {
    PatternSet silent =
        new PatternSet(
            Cases.EIGHT.start(),
            new ComplexMatrix(8, 181),
            false,
            Optional.empty(),
            Basis.FULL_WAVE,
            "files");
    assertThatThrownBy(() -> Cases.run(problem(Settings.of(scheme)), Sources.fixed(silent)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("beams.scanDeg");
  }

  @Test
  void aPublishedSchemeKeepsItsStepBoundAndItsBudget() {
    Outcome outcome =
        Cases.run(
            problem(Settings.of(Method.Scheme.ONE_STEP).step2Iterations(7)),
            Sources.builtIn(dipoles));
    assertThat(outcome.reason()).isEqualTo(StopReason.BUDGET);
    assertThat(outcome.history())
        .extracting(Iteration::iteration)
        .containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
    for (int k = 1; k < 8; k++) {
      assertThat(outcome.history().get(k).layout().positions())
          .containsExactly(outcome.history().get(k - 1).layout().positions(), within(0.02 + 1e-7));
    }
  }

  private double bestSimulatedDb() {
    return simulated.stream().mapToDouble(Evaluation::sllDb).min().orElseThrow();
  }

  private static Problem problem(Settings settings) {
    return settings.on(Cases.EIGHT, Cases.FEW_BEAMS);
  }

  @Test
  void aStopInStepOneKeepsItsLayoutOnItsOwnPatterns() {
    RunControl control = new RunControl();
    CoupledModel model = Cases.model(Fixtures.DIPOLE, Cases.FEW_BEAMS);
    Outcome outcome =
        Synthesis.run(
            Settings.twoStep().on(Cases.EIGHT, Cases.FEW_BEAMS),
            Sources.builtIn(model),
            StartStore.NONE,
            control,
            new SynthesisListener() {
              @Override
              public void iterated(Iteration iteration, Evaluation evaluation) {
                if (iteration.iteration() == 5) {
                  control.cancel();
                }
              }
            });
    assertThat(outcome.reason()).isEqualTo(StopReason.CANCELLED);
    assertThat(outcome.best().layout()).isEqualTo(outcome.history().get(5).layout());
    assertThat(outcome.best().sllDb()).isEqualTo(Cases.recomputedDb(outcome.best(), model));
    assertThat(outcome.fullWaveRuns()).isEqualTo(2);
  }
}
