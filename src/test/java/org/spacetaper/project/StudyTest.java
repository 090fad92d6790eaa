package org.spacetaper.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.spacetaper.project.ConditionsTest.DIPOLES;
import static org.spacetaper.project.ConditionsTest.edited;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.support.RunControl;
import org.spacetaper.support.SolverException;
import org.spacetaper.synthesis.Iteration;
import org.spacetaper.synthesis.SynthesisListener;
import org.spacetaper.testing.Fixtures;

class StudyTest {
  private static final Study.Host NOWHERE = new Study.Host() {};

  @TempDir Path folder;

  private Study sweep(String key, String values) {
    return study(Sweep.cases(DIPOLES, List.of(Sweep.Axis.parse(key, values))));
  }

  private Study study(List<Sweep.Case> cases) {
    return new Study(new Engine(DIPOLES, folder, folder.resolve("work")), cases);
  }

  private static List<Run> runs(List<Study.Result> results) {
    return results.stream().flatMap(result -> result.run().stream()).toList();
  }

  private static Study.Host holding(List<Run> stored) {
    return new Study.Host() {
      @Override
      public List<Run> stored(int index) {
        return stored;
      }
    };
  }

  @Test
  void goesOnAfterAFailedCaseAndThenRunsOnlyThatAgain() {
    Study study = sweep("method.maxShiftWl", "0.01,0.02,0.04");
    List<Study.Result> first =
        study.run(
            new RunControl(),
            new Study.Host() {
              @Override
              public Run compute(
                  int index, Engine engine, Function<SynthesisListener, Run> search) {
                if (index == 1) {
                  throw new SolverException("no licence");
                }
                return search.apply(SynthesisListener.NONE);
              }
            });
    assertThatThrownBy(() -> Study.requireSuccess(first))
        .hasMessage("1 of 3 runs failed. The first was method.maxShiftWl=0.02: no licence");

    Project saved =
        ProjectFile.parse(ProjectFile.print(Project.of("", DIPOLES).withRuns(runs(first))));
    assertThat(study.run(new RunControl(), holding(saved.runs())))
        .extracting(Study.Result::reused)
        .containsExactly(true, false, true);
  }

  @Test
  void aStoppedCaseIsHandedOverButNotReused() {
    Study study = sweep("method.maxShiftWl", "0.01");
    RunControl control = new RunControl();
    List<Study.Result> ended = new ArrayList<>();
    Study.Host stopping =
        new Study.Host() {
          @Override
          public Run compute(int index, Engine engine, Function<SynthesisListener, Run> search) {
            return search.apply(
                new SynthesisListener() {
                  @Override
                  public void iterated(Iteration iteration, Evaluation evaluation) {
                    control.cancel();
                  }
                });
          }

          @Override
          public void ended(int index, Study.Result result) {
            ended.add(result);
          }
        };
    assertThatThrownBy(() -> study.run(control, stopping))
        .isInstanceOf(CancellationException.class);
    assertThat(runs(ended)).singleElement().matches(Run::isCutShort);
    assertThat(study.run(new RunControl(), holding(runs(ended)))).noneMatch(Study.Result::reused);
  }

  @Test
  void eachRunKeepsTheWarningsOfItsOwnWork() throws IOException {
    // Only the coupled scheme records its starts, which this file prevents.
    Files.createFile(folder.resolve("work"));
    assertThat(
            runs(sweep("method.type", "one-step,coupled,two-step").run(new RunControl(), NOWHERE)))
        .extracting(run -> run.warnings().stream().anyMatch(text -> text.contains("be resumed")))
        .containsExactly(false, true, false);
  }

  @Test
  void theRunsOfATradeOffStayVariantsWhenOneIsTakenOver() {
    List<Run> runs =
        runs(
            study(TradeOff.SCAN_RANGE.cases(DIPOLES, List.of(10.0, 30.0)))
                .run(new RunControl(), NOWHERE));
    assertThat(runs).allSatisfy(run -> assertThat(run.varied()).containsOnlyKeys("beams.scanDeg"));
    Design taken = runs.get(0).inputs().withLayout(runs.get(0).best().layout());
    assertThat(runs)
        .extracting(run -> Standing.of(run, taken))
        .containsExactly(Standing.CURRENT, Standing.VARIANT);
    assertThat(Standing.of(runs.get(1), edited(taken, "element.lengthWl=0.48")))
        .isEqualTo(Standing.OUTDATED);
  }

  @Test
  void aRunOfTheFirstReleaseIsNoVariantAndIsNotReused() {
    Project old = ProjectFile.read(Fixtures.data("format-1/project.json"));
    Run run = old.runs().get(0).withName("Scheme one-step, Seed 2");
    assertThat(Standing.of(run, old.design())).isEqualTo(Standing.CURRENT);
    assertThat(Standing.of(run, edited(old.design(), "method.seed=2")))
        .isEqualTo(Standing.OUTDATED);
    assertThat(run.isFinishedSearchOf(run.inputs())).isFalse();
    assertThat(LevelTable.Measure.PEAK_SIDE_LOBE.isRecordedIn(run)).isFalse();
    assertThat(LevelTable.Measure.MASK_LEVEL.isRecordedIn(run)).isTrue();
  }

  @Test
  void aLowMaskLevelDoesNotMeetATolerablePeakSideLobe() {
    Run run = runs(sweep("beams.halfWidthDeg", "75").run(new RunControl(), NOWHERE)).get(0);
    assertThat(run.best().peakSideLobeDb()).isGreaterThan(run.best().sllDb() + 1);
    List<Double> level = List.of(run.best().sllDb());
    assertThat(LevelTable.of(run, level).get(0).reached()).isPresent();
    LevelTable.Measure peak = LevelTable.Measure.PEAK_SIDE_LOBE;
    assertThat(LevelTable.of(run, level, peak).get(0).reached()).isEmpty();
    assertThat(LevelTable.of(run, LevelTable.suggestedLevels(run, peak), peak))
        .hasSize(4)
        .allMatch(
            row ->
                row.reached().orElseThrow().iteration().peakSideLobeDb().orElseThrow()
                    <= row.tolerableDb());
  }

  @ParameterizedTest
  @CsvSource({"6, 1.1", "16, 1.1", "16, 1", "32, 1.2"})
  void theShortestSuggestedLengthLeavesRoomForNarrowBeams(int count, double broadening) {
    Design design =
        edited(
            DIPOLES,
            "beams.halfWidthDeg=,beams.scanDeg=0,array.count="
                + count
                + ",beams.maxBroadening="
                + broadening);
    double length = TradeOff.LENGTH.suggestedValues(design).get(0);
    Engine engine = new Engine(design, folder, folder);
    ToDoubleFunction<Double> width =
        gap ->
            engine
                .evaluate(Placement.of(Layout.regular(count, gap)), new RunControl())
                .figures()
                .get(0)
                .halfPowerWidthDeg()
                .orElseThrow();
    assertThat(width.applyAsDouble(length / (count - 1)) / width.applyAsDouble(0.5))
        .isBetween(0.95 * broadening, broadening);
  }
}
