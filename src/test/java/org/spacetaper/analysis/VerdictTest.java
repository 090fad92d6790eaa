package org.spacetaper.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Benchmark;
import org.spacetaper.array.Element;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.em.BuiltInSolver;
import org.spacetaper.support.RunControl;
import org.spacetaper.support.Warning;
import org.spacetaper.testing.Fixtures;

class VerdictTest {
  private static Evaluation isotropic(Layout layout, double halfWidthDeg) {
    Beams beams = new Beams(List.of(0.0), halfWidthDeg, 0.5, Beams.Reference.OWN);
    RunControl control = new RunControl();
    return Evaluation.of(
        layout,
        BuiltInSolver.model(new Element.Isotropic(), Fixtures.FREQUENCY_HZ, beams.grid(), control)
            .patterns(layout, control),
        beams);
  }

  /** Regular arrays of one count have the same side lobes, and widths inverse to their spacings. */
  @Test
  void aNarrowMaskMakesNoWin() {
    Evaluation longer = isotropic(Layout.regular(16, 0.625), 4.5);
    Evaluation benchmark = isotropic(Benchmark.layout(16), 4.5);

    assertThat(longer.sllDb()).isLessThan(benchmark.sllDb() - 3);
    assertThat(Verdict.againstBenchmark(longer, benchmark))
        .isEqualTo(
            "The peak side lobe is the same as the benchmark's, with beams up to 0.80 times as wide.");
  }

  @Test
  void aRunThatWasStoredWithoutTheMaskWarningsGetsThemOnceAndWithTheirRemedy() {
    Evaluation result = isotropic(Layout.regular(16, 0.45), 4);
    Optional<Evaluation> benchmark = Optional.of(isotropic(Benchmark.layout(16), 4));

    List<Warning> warnings = Verdict.warnings(List.of("An old one."), result, benchmark);

    assertThat(warnings)
        .extracting(Warning::topic)
        .containsExactly(Warning.Topic.OTHER, Warning.Topic.MASK, Warning.Topic.BENCHMARK_MASK);
    assertThat(warnings.get(1).remedy()).containsEntry("beams.halfWidthDeg", "");
    assertThat(Verdict.warnings(warnings.stream().map(Warning::text).toList(), result, benchmark))
        .isEqualTo(warnings);
  }
}
