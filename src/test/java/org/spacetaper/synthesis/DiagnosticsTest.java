package org.spacetaper.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Element;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.support.Numbers;
import org.spacetaper.support.Warning;
import org.spacetaper.testing.Fixtures;

class DiagnosticsTest {
  @Test
  void thePublishedSettingsRaiseNoDoubt() {
    assertThat(warnings(16, 8, 0.5)).isEmpty();
  }

  @Test
  void namesAGridThatIsTooCoarseAndAStepThatWillDo() {
    assertThat(warnings(64, 2, 0.5))
        .singleElement()
        .asString()
        .contains("beams.gridStepDeg", "below 0.36 degrees");
    assertThat(warnings(64, 2, 0.35)).isEmpty();
  }

  @Test
  void namesAHalfWidthInsideTheMainLobe() {
    assertThat(warnings(16, 4, 0.5))
        .singleElement()
        .asString()
        .contains("beams.halfWidthDeg", "main lobe");
  }

  @Test
  void namesABeamThatPeaksFarFromItsScanAngle() {
    assertThat(Diagnostics.warnings(evaluation(Cases.COSINE, 0.4, 90, 45)))
        .singleElement()
        .asString()
        .contains("beams.scanDeg", "beam for 90 degrees peaks at 6");
  }

  @Test
  void namesABadlyMatchedPortAndTheGainThatIsLost() {
    Evaluation regular = evaluation(Fixtures.DIPOLE, 0.5, 0, 15);
    Evaluation tight = evaluation(Fixtures.DIPOLE, 0.25, 0, 30);
    assertThat(Diagnostics.warnings(regular)).isEmpty();
    assertThat(Diagnostics.warnings(tight))
        .singleElement()
        .asString()
        .contains(
            "badly matched",
            Numbers.fixed(tight.figures().get(0).worstActiveReflectionDb().orElseThrow(), 1)
                + " dB");
    double lossDb =
        regular.figures().get(0).realisedGainDbi().orElseThrow()
            - tight.figures().get(0).realisedGainDbi().orElseThrow();
    assertThat(Diagnostics.gainLoss(tight, regular).orElseThrow())
        .contains(Numbers.fixed(lossDb, 2) + " dB less");
    assertThat(Diagnostics.gainLoss(regular, tight)).isEmpty();
  }

  private static Evaluation evaluation(
      Element element, double gapWl, double scanDeg, double halfWidthDeg) {
    Beams beams = new Beams(List.of(scanDeg), halfWidthDeg, 1, Beams.Reference.OWN);
    Layout layout = Layout.regular(8, gapWl);
    return Evaluation.of(layout, Cases.model(element, beams).solve(layout).patterns(), beams);
  }

  private static List<String> warnings(int count, double halfWidthDeg, double stepDeg) {
    Beams beams = new Beams(List.of(0.0, 30.0), halfWidthDeg, stepDeg, Beams.Reference.OWN);
    Layout layout = Layout.regular(count, 0.5);
    return Diagnostics.warnings(
        Evaluation.of(layout, Cases.model(Cases.COSINE, beams).solve(layout).patterns(), beams));
  }

  @ParameterizedTest
  @CsvSource({"30, inside the half width", "8, main lobe's flank"})
  void saysWhyTheMaskLevelIsNotThePeakSideLobeAndOffersToDropTheHalfWidth(
      double halfWidthDeg, String cause) {
    Evaluation regular = evaluation(Cases.COSINE, 0.5, 0, halfWidthDeg);

    assertThat(
            Stream.concat(
                Diagnostics.findings(regular).stream(),
                Diagnostics.compare(regular, regular).stream()))
        .allSatisfy(
            warning -> {
              assertThat(warning.text())
                  .contains(cause, Numbers.fixed(regular.peakSideLobeDb(), 2));
              assertThat(warning.remedy()).isEqualTo(Map.of("beams.halfWidthDeg", ""));
            })
        .extracting(Warning::topic)
        .containsExactly(Warning.Topic.MASK, Warning.Topic.BENCHMARK_MASK);
  }
}
