package org.spacetaper.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.spacetaper.em.BuiltInSolver;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.InputException;
import org.spacetaper.support.RunControl;
import org.spacetaper.testing.Fixtures;

class EvaluationTest {
  private static Beams beams(double halfWidthDeg, Double... scans) {
    return new Beams(List.of(scans), halfWidthDeg, 0.05, Beams.Reference.OWN);
  }

  private static PatternSet cosine(
      Layout layout, Beams beams, double exponent, Optional<Scattering> s) {
    AngleGrid grid = beams.grid();
    ComplexMatrix field = new ComplexMatrix(layout.count(), grid.size());
    for (int port = 0; port < layout.count(); port++) {
      Arrays.setAll(
          field.re(port), i -> Math.pow(Math.cos(Math.toRadians(grid.angleDeg(i))), exponent));
    }
    return new PatternSet(layout, field, true, s, Basis.FULL_WAVE, "test");
  }

  private static Evaluation evaluate(Layout layout, Beams beams, double exponent) {
    return Evaluation.of(layout, cosine(layout, beams, exponent, Optional.empty()), beams);
  }

  @Property(seed = "1", tries = 30)
  void aRegularArrayFollowsTheDirichletKernel(
      @ForAll @IntRange(min = 2, max = 40) int count,
      @ForAll @DoubleRange(min = 0.3, max = 0.6) double spacing,
      @ForAll @IntRange(min = -40, max = 40) int scan) {
    Beams beams = beams(10, (double) scan);
    double[] levels = evaluate(Layout.regular(count, spacing), beams, 0).levelsDb(0);
    double[] u = beams.grid().sines();
    for (int i = 0; i < u.length; i += 37) {
      double psi = Math.PI * spacing * (u[i] - beams.sine(0));
      double expected =
          Math.abs(psi) < 1e-12 ? 1 : Math.abs(Math.sin(count * psi) / (count * Math.sin(psi)));
      assertThat(Math.pow(10, levels[i] / 20)).isCloseTo(expected, within(1e-9));
    }
  }

  @Test
  void aLongUniformArrayHasTheTextbookFigures() {
    BeamFigures beam = evaluate(Benchmark.layout(64), beams(2.2, 20.02), 0).figures().get(0);
    assertThat(beam.sll().ownDb()).isCloseTo(-13.26, within(0.02));
    assertThat(beam.peakDeg()).isCloseTo(20.02, within(0.001));
    assertThat(beam.halfPowerWidthDeg().orElseThrow())
        .isCloseTo(Math.toDegrees(0.886 / 32 / Math.cos(Math.toRadians(20))), within(0.005));
    assertThat(beam.realisedGainDbi().orElseThrow()).isCloseTo(10 * Math.log10(64), within(0.005));
  }

  @Test
  void theStrongestReferenceFlattersAScannedBeamByItsScanLoss() {
    BeamFigures scanned = evaluate(Benchmark.layout(64), beams(3, 0.0, 45.0), 1).figures().get(1);
    assertThat(scanned.scanLossDb()).isCloseTo(3.01, within(0.02));
    assertThat(scanned.sll().ownDb() - scanned.sll().strongestDb())
        .isCloseTo(scanned.scanLossDb(), within(1e-9));
  }

  @Test
  void theEdgeOfTheMaskBelongsToTheMainLobe() {
    assertThat(Fixtures.BEAMS.isSideLobe(3, 8)).isFalse();
    assertThat(Fixtures.BEAMS.isSideLobe(3, -8.5)).isTrue();
  }

  @Test
  void aMaskInsideTheMainLobeIsNoticed() {
    assertThat(evaluate(Benchmark.layout(16), beams(3, 0.0), 0).isLimitedByMainLobe()).isTrue();
    assertThat(evaluate(Benchmark.layout(16), beams(8, 0.0), 0).isLimitedByMainLobe()).isFalse();
  }

  @Test
  void activeReflectionSumsTheCoupledWavesAndNeedsThisLayoutsOwnMatrix() {
    ComplexMatrix s = new ComplexMatrix(2, 2);
    s.set(0, 0, 0.1, 0);
    s.set(1, 1, 0.1, 0);
    s.set(0, 1, 0, 0.3);
    s.set(1, 0, 0, 0.3);
    Layout layout = Benchmark.layout(2);
    Beams beams = beams(60, 30.0);
    PatternSet patterns = cosine(layout, beams, 0, Optional.of(new Scattering(s, 50)));
    // At 30 degrees the second port lags by a quarter turn.
    List<Double> active =
        Evaluation.of(layout, patterns, beams).figures().get(0).activeReflection();
    assertThat(active.get(0)).isCloseTo(0.4, within(1e-12));
    assertThat(active.get(1)).isCloseTo(0.2, within(1e-12));

    Evaluation moved = Evaluation.of(Layout.regular(2, 0.51), patterns, beams);
    assertThat(moved.basis()).isEqualTo(Basis.OTHER_LAYOUT);
    assertThat(moved.figures().get(0).activeReflection()).isEmpty();
  }

  @Test
  void aBeamIntoANullOfTheElementIsRefused() {
    Layout layout = Benchmark.layout(4);
    PatternSet silent =
        new PatternSet(
            layout, new ComplexMatrix(4, 361), false, Optional.empty(), Basis.FULL_WAVE, "test");
    assertThatThrownBy(() -> Evaluation.of(layout, silent, Fixtures.BEAMS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("radiates nothing");
  }

  @Test
  void writingIntoAResultsMatricesLeavesTheResultAlone() {
    PatternSet patterns =
        BuiltInSolver.model(Fixtures.DIPOLE, 1e9, new AngleGrid(19), new RunControl())
            .solve(Layout.regular(3, 0.5))
            .patterns();
    Scattering scattering = patterns.scattering().orElseThrow();

    patterns.field().re(0)[9] = 77;
    scattering.matrix().set(0, 0, 77, 0);

    assertThat(patterns.field().get(0, 9).abs()).isLessThan(10);
    assertThat(scattering.magnitude(0, 0)).isLessThan(1);
  }
}
