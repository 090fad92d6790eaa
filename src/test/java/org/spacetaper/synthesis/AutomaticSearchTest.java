package org.spacetaper.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Benchmark;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.support.Warning;
import org.spacetaper.testing.Fixtures;

/** The search without a half width. */
class AutomaticSearchTest {
  private static final Beams BEAMS =
      new Beams(List.of(-30.0, 0.0, 30.0), Double.NaN, 1, Beams.Reference.OWN);
  private static final Comparison DIPOLES =
      new Comparison("dipoles", Fixtures.DIPOLE, ArraySpec.regular(10, 0.35, 0.3), BEAMS);

  @ParameterizedTest
  @EnumSource(Method.Scheme.class)
  void everySchemeLowersTheTrueSideLobesAndKeepsTheWidth(Method.Scheme scheme) {
    Evaluation result = DIPOLES.automatic(Settings.of(scheme).step2Iterations(60));

    assertThat(result.peakSideLobeDb()).isLessThan(-14.5).isLessThanOrEqualTo(result.sllDb());
    assertThat(DIPOLES.broadening(result)).isLessThanOrEqualTo(1.1);
    assertThat(fine(result).peakSideLobeDb()).isCloseTo(result.peakSideLobeDb(), within(0.01));
  }

  @Test
  void doesAsWellAsTheBestHandPickedHalfWidth() {
    assertThat(DIPOLES.automatic(Settings.coupled(4)).peakSideLobeDb())
        .isLessThan(DIPOLES.bestHandPickedDb(Settings.coupled(4), 6).orElseThrow() + 0.1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anExternalSolverGetsItsOwnBenchmarksWidth(boolean withSurrogate) {
    Sources sources =
        Sources.external(
            Cases.model(Fixtures.DIPOLE, BEAMS),
            Optional.of(Cases.model(Cases.SHORT_DIPOLE, BEAMS)).filter(model -> withSurrogate));

    Outcome outcome = Cases.run(Settings.coupled(2).on(DIPOLES.array(), BEAMS), sources);

    assertThat(outcome.fullWaveRuns()).isLessThanOrEqualTo(SurrogateSearch.DEFAULT_RUNS);
    assertThat(outcome.best().peakSideLobeDb()).isLessThan(-14);
    assertThat(DIPOLES.broadening(outcome.best())).isLessThanOrEqualTo(1.1);
  }

  @Test
  void aNarrowerLimitIsKeptWithTrimmedPhasesToo() {
    Beams narrow = new Beams(BEAMS.scanDeg(), OptionalDouble.empty(), 1, Beams.Reference.OWN, 0.95);

    Evaluation result =
        Cases.run(Settings.coupled(1).trim(0.5).on(DIPOLES.array(), narrow), Fixtures.DIPOLE)
            .best();

    assertThat(result.trim().isNone()).isFalse();
    assertThat(DIPOLES.broadening(result)).isLessThanOrEqualTo(0.95);
  }

  @Test
  void anArrayTooShortForTheWidthComesAsCloseAsItCanAndSaysSo() {
    ArraySpec cramped =
        Cases.array(Layout.regular(10, 0.3), 0.25, Double.POSITIVE_INFINITY, 3, false);
    Layout regular = Benchmark.layout(10);
    Evaluation benchmark =
        Evaluation.of(regular, Cases.model(Cases.COSINE, BEAMS).solve(regular).patterns(), BEAMS);

    Evaluation result = Cases.run(Settings.coupled(2).on(cramped, BEAMS), Cases.COSINE).best();

    assertThat(result.layout().length()).isCloseTo(3, within(1e-4));
    assertThat(Diagnostics.compare(result, benchmark))
        .extracting(Warning::topic)
        .contains(Warning.Topic.BROADENING);
  }

  /** The same array with its patterns solved on a far finer grid. */
  private static Evaluation fine(Evaluation result) {
    Beams fine = new Beams(BEAMS.scanDeg(), Double.NaN, 0.02, Beams.Reference.OWN);
    return Evaluation.of(
        result.layout(),
        Cases.model(Fixtures.DIPOLE, fine).solve(result.layout()).patterns(),
        fine,
        result.trim());
  }
}
