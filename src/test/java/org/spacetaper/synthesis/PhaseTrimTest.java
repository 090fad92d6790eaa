package org.spacetaper.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.BeamFigures;
import org.spacetaper.array.Beams;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Element;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.support.Numbers;
import org.spacetaper.testing.Fixtures;

class PhaseTrimTest {
  private final CoupledModel dipoles = Cases.model(Fixtures.DIPOLE, Cases.FEW_BEAMS);

  @ParameterizedTest
  @CsvSource({"OWN, 0.5", "OWN, 0.02", "OWN, 0", "STRONGEST, 0.1"})
  void lowersTheLevelWithinItsLimits(Beams.Reference reference, double lossDb) {
    Beams beams = new Beams(Cases.FEW_BEAMS.scanDeg(), 15, 1, reference);
    Outcome plain = Cases.run(Settings.coupled(2).on(Cases.EIGHT, beams), Sources.builtIn(dipoles));
    Outcome trimmed =
        Cases.run(
            Settings.coupled(2).trim(lossDb).on(Cases.EIGHT, beams), Sources.builtIn(dipoles));

    assertThat(trimmed.best().sllDb())
        .isLessThan(plain.best().sllDb() - 0.2)
        .isEqualTo(Cases.recomputedDb(trimmed.best(), dipoles));
    assertKeepsLimits(trimmed.best(), lossDb);
  }

  @Test
  void trimsThePhasesOfAnArrayThatCannotMove() {
    ArraySpec rigid = Cases.array(Layout.regular(8, 0.5), 0.5, 0.5, 10, true);
    Evaluation best =
        Cases.run(
                Settings.coupled(1).trim(0.5).on(rigid, Cases.FEW_BEAMS), Sources.builtIn(dipoles))
            .best();
    assertThat(best.layout()).isEqualTo(rigid.start());
    assertThat(best.sllDb())
        .isLessThan(Evaluation.of(best.layout(), best.patterns(), best.beams()).sllDb() - 0.2);
    assertKeepsLimits(best, 0.5);
  }

  @Test
  void pullsASquintingBeamBackToItsScanAngle() {
    Beams wide = new Beams(List.of(0.0, 45.0), 20, 1, Beams.Reference.OWN);
    Evaluation best =
        Cases.run(Settings.coupled(2).trim(0.5).on(Cases.EIGHT, wide), new Element.Cosine(1.5))
            .best();
    assertThat(Evaluation.of(best.layout(), best.patterns(), wide).figures().get(1).peakDeg())
        .isLessThan(43);
    assertKeepsLimits(best, 0.5);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void isNeverWorseThanTwoStepWherePointingIsDear(boolean imported) {
    Beams wide = new Beams(List.of(-68.0, 0.0, 68.0), 22, 1, Beams.Reference.OWN);
    CoupledModel model = Cases.model(Fixtures.PATCH, wide);
    Sources sources =
        imported
            ? Sources.fixed(model.solve(Cases.EIGHT.start()).patterns())
            : Sources.builtIn(model);
    Problem problem = Settings.coupled(1).trim(0.5).on(Cases.EIGHT, wide);
    Outcome outcome = Cases.run(problem, sources);

    assertThat(outcome.best().sllDb())
        .isLessThanOrEqualTo(
            Cases.run(Settings.twoStep().on(Cases.EIGHT, wide), sources).best().sllDb());
    assertThat(Cases.levels(outcome, 2)).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(Diagnostics.unusedTrim(problem.method(), outcome).orElseThrow())
        .contains("geometric phases", "peaks at");
  }

  @Test
  void saysSoWhereNoTrimCanKeepTheLimits() {
    Beams endFire = new Beams(List.of(0.0, 85.0), 20, 1, Beams.Reference.OWN);
    Problem problem = Settings.coupled(2).trim(0.5).on(Cases.EIGHT, endFire);
    Outcome outcome = Cases.run(problem, Cases.COSINE);

    assertThat(outcome.best().trim().isNone()).isTrue();
    assertThat(Diagnostics.unusedTrim(problem.method(), outcome).orElseThrow())
        .contains("method.phaseTrim");
    assertThat(outcome.best().sllDb())
        .isLessThanOrEqualTo(
            Cases.run(Settings.coupled(1).on(Cases.EIGHT, endFire), Cases.COSINE).best().sllDb());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void keepsItsLimitsOnAnExternalSolversOwnPatterns(boolean withSurrogate) {
    Optional<CoupledModel> surrogate =
        Optional.of(Cases.model(Cases.SHORT_DIPOLE, Cases.FEW_BEAMS))
            .filter(model -> withSurrogate);
    Sources standIn = Sources.external(dipoles, surrogate);
    Outcome plain =
        Cases.run(Settings.coupled(2).runs(2).on(Cases.EIGHT, Cases.FEW_BEAMS), standIn);
    Outcome trimmed =
        Cases.run(Settings.coupled(2).runs(2).trim(0.05).on(Cases.EIGHT, Cases.FEW_BEAMS), standIn);

    assertThat(trimmed.best().sllDb())
        .isLessThan(plain.best().sllDb() - 0.2)
        .isEqualTo(Cases.recomputedDb(trimmed.best(), dipoles));
    assertKeepsLimits(trimmed.best(), 0.05);
  }

  static void assertKeepsLimits(Evaluation trimmed, double lossDb) {
    Evaluation untrimmed = Evaluation.of(trimmed.layout(), trimmed.patterns(), trimmed.beams());
    double play = trimmed.beams().halfWidthDeg() / 10;
    assertThat(trimmed.trim().isNone()).isFalse();
    assertThat(trimmed.basis().isVerified()).isTrue();
    for (int beam = 0; beam < trimmed.beams().count(); beam++) {
      BeamFigures figures = trimmed.figures().get(beam);
      double[] levels = trimmed.levelsDb(beam);
      int highest =
          IntStream.range(0, levels.length)
              .boxed()
              .max(Comparator.comparingDouble(i -> levels[i]))
              .orElseThrow();
      assertThat(Numbers.decibels(untrimmed.figures().get(beam).peak() / figures.peak()))
          .isLessThanOrEqualTo(lossDb);
      assertThat(figures.peakDeg()).isCloseTo(figures.scanDeg(), within(play));
      assertThat(trimmed.patterns().grid().angleDeg(highest))
          .isCloseTo(figures.scanDeg(), within(play));
    }
  }
}
