package org.spacetaper.synthesis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Evaluation;

class AcceptanceTest {
  /** The benchmark runs all of a project's starts; a few suffice for the goals. */
  private static final int STARTS = 4;

  @ParameterizedTest
  @EnumSource(Acceptance.class)
  void reachesItsGoalWithAVerifiedLevel(Acceptance project) {
    Evaluation best = project.run(1, STARTS).best();
    assertThat(best.basis().isVerified()).isTrue();
    assertThat(best.sllDb()).isLessThanOrEqualTo(project.goalDb());
    if (project == Acceptance.PATCH_PHASE_TRIM) {
      assertThat(best.sllDb()).isLessThan(-19);
      assertThat(best.layout().length()).isLessThanOrEqualTo(7.875 + 1e-12);
      PhaseTrimTest.assertKeepsLimits(best, 0.5);
    }
  }

  @ParameterizedTest
  @MethodSource("org.spacetaper.synthesis.Comparison#all")
  void oneCoupledStartIsNeverWorseThanTwoStep(Comparison problem) {
    assertThat(problem.sllDb(Settings.coupled(1)))
        .isLessThanOrEqualTo(problem.sllDb(Settings.twoStep()));
  }

  @Test
  void aLargeArrayGetsFurtherThanStepOnesBudgetTakesTwoStep() {
    Beams beams = new Beams(List.of(0.0), 1.3, 0.25, Beams.Reference.OWN);
    Comparison problem =
        new Comparison(
            "large", Cases.COSINE, ArraySpec.regular(LineStart.LARGE + 2, 0.25, 0.25), beams);
    assertThat(problem.sllDb(Settings.coupled(2)))
        .isLessThan(problem.sllDb(Settings.twoStep()) - 3);
  }
}
