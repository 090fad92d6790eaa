package org.spacetaper.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;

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

  private static List<String> warnings(int count, double halfWidthDeg, double stepDeg) {
    Beams beams = new Beams(List.of(0.0, 30.0), halfWidthDeg, stepDeg, Beams.Reference.OWN);
    Layout layout = Layout.regular(count, 0.5);
    return Diagnostics.warnings(
        Evaluation.of(layout, Cases.model(Cases.COSINE, beams).solve(layout).patterns(), beams));
  }
}
