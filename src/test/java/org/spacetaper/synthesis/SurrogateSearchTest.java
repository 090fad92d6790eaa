package org.spacetaper.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Basis;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PatternSource;
import org.spacetaper.testing.Fixtures;

class SurrogateSearchTest {
  private final CoupledModel dipoles = Cases.model(Fixtures.DIPOLE, Cases.FEW_BEAMS);
  private final CoupledModel tooShort = Cases.model(Cases.SHORT_DIPOLE, Cases.FEW_BEAMS);

  @Test
  void fourRunsOfNec2cWithAWrongSurrogateBeatThePublishedTwentyFive(@TempDir Path folder) {
    NecLoop loop = NecLoop.runIn(folder);
    assertThat(loop.published().fullWaveRuns()).isGreaterThan(25);
    assertThat(loop.corrected().fullWaveRuns()).isLessThanOrEqualTo(4);
    assertThat(loop.corrected().best().sllDb())
        .isLessThanOrEqualTo(loop.published().best().sllDb())
        .isEqualTo(Cases.recomputedDb(loop.corrected().best(), loop.nec2c()));
  }

  @Test
  void theCorrectedSurrogateGivesTheSolversPatternsAtTheLayoutOfTheRun() {
    Layout layout = Cases.EIGHT.start();
    PatternSet run = dipoles.solve(layout).patterns();
    PatternSet corrected =
        Surrogate.corrected(
                Cases.exact(tooShort),
                ArrayState.of(layout),
                Cases.exact(dipoles).patterns(ArrayState.of(layout)))
            .patterns(ArrayState.of(layout))
            .get(0)
            .patterns();
    assertThat(corrected.basis()).isEqualTo(Basis.SURROGATE);
    for (int port = 0; port < 8; port++) {
      assertThat(corrected.sharedField().re(port))
          .containsExactly(run.sharedField().re(port), within(1e-12));
      assertThat(corrected.sharedField().im(port))
          .containsExactly(run.sharedField().im(port), within(1e-12));
    }
  }

  @Test
  void asksForTheSameLayoutsAgainAndMarksWhatIsOnlyPredicted() {
    List<Layout> asked = new ArrayList<>();
    PatternSource standIn =
        (layout, control) -> {
          asked.add(layout);
          return dipoles.patterns(layout, control);
        };
    Problem problem = Settings.coupled(6).on(Cases.EIGHT, Cases.FEW_BEAMS);
    Outcome outcome = Cases.run(problem, Sources.external(standIn, Optional.of(tooShort)));
    List<Layout> first = List.copyOf(asked);
    asked.clear();
    Cases.run(problem, Sources.external(standIn, Optional.of(tooShort)));

    assertThat(asked)
        .isEqualTo(first)
        .doesNotHaveDuplicates()
        .hasSize(outcome.fullWaveRuns())
        .hasSizeBetween(2, SurrogateSearch.DEFAULT_RUNS);
    assertThat(outcome.history())
        .allMatch(
            entry -> entry.basis() == (entry.step() == 1 ? Basis.SURROGATE : Basis.FULL_WAVE));
    assertThat(outcome.best().sllDb())
        .isCloseTo(Cases.run(problem, Fixtures.DIPOLE).best().sllDb(), within(0.05));
  }

  @Test
  void theSurrogatesLevelMeetsNoTargetAndIsNeverTheResult() {
    CoupledModel optimistic = Cases.model(Cases.COSINE, Cases.FEW_BEAMS);
    Problem open = Settings.coupled(1).runs(1).on(Cases.EIGHT, Cases.FEW_BEAMS);
    double promised = Cases.run(open, Cases.COSINE).best().sllDb();
    Outcome outcome =
        Cases.run(
            Settings.coupled(1).runs(1).target(promised + 0.1).on(Cases.EIGHT, Cases.FEW_BEAMS),
            Sources.external(dipoles, Optional.of(optimistic)));

    assertThat(outcome.reason()).isEqualTo(StopReason.BUDGET);
    assertThat(outcome.best().sllDb())
        .isGreaterThan(promised + 0.1)
        .isEqualTo(Cases.recomputedDb(outcome.best(), dipoles));
  }
}
