package org.spacetaper.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spacetaper.array.Basis;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.formats.folder.PatternFolder;
import org.spacetaper.support.RunControl;
import org.spacetaper.synthesis.StopReason;
import org.spacetaper.synthesis.SynthesisListener;
import org.spacetaper.testing.Fixtures;

class EngineTest {
  private static final Design DIPOLES =
      ProjectFile.read(Fixtures.data("projects/dipole-two-step.json")).design();

  @TempDir Path folder;

  private Engine engine(Design design) {
    return Engine.forFile(design, folder.resolve("p.json"));
  }

  @Test
  void aRunIsOutdatedByItsInputsButNotByItsOwnResult() {
    Run run = engine(DIPOLES).optimize("a", new RunControl(), SynthesisListener.NONE);
    assertThat(run.changedKeys(DIPOLES.withLayout(run.best().layout()))).isEmpty();
    assertThat(run.changedKeys(DIPOLES.withLayout(Layout.regular(16, 0.41))))
        .contains("array.positionsWl");
    assertThat(run.changedKeys(DesignKeys.with(DIPOLES, Map.of("element.lengthWl", "0.48"))))
        .containsExactly("element.lengthWl");
  }

  @Test
  void theLevelTableCountsOnlyComputedLayouts() {
    Run run = engine(DIPOLES).optimize("a", new RunControl(), SynthesisListener.NONE);
    List<LevelTable.Row> rows =
        LevelTable.of(run, List.of(-12.0, run.best().sllDb(), run.best().sllDb() - 0.01));
    assertThat(rows.get(0).reached().orElseThrow().iteration().step()).isEqualTo(2);
    assertThat(rows.get(1).reached().orElseThrow().iteration().layout())
        .isEqualTo(run.best().layout());
    assertThat(rows.get(2).reached()).isEmpty();
  }

  @Test
  void anInterruptedSearchResumesToTheSameResult() {
    Design design =
        DesignKeys.with(
            DIPOLES,
            Map.of(
                "array.count",
                "8",
                "beams.halfWidthDeg",
                "16",
                "method.type",
                "coupled",
                "method.starts",
                "12"));
    Run whole = engine(design).optimize("a", new RunControl(), SynthesisListener.NONE);
    assertThat(folder).isEmptyDirectory();

    RunControl control = new RunControl();
    Run stopped =
        engine(design)
            .optimize(
                "b",
                control,
                new SynthesisListener() {
                  @Override
                  public void progressed(double fraction) {
                    if (Files.exists(folder.resolve("p.work"))) {
                      control.cancel();
                    }
                  }
                });
    assertThat(stopped.outcome().reason()).isEqualTo(StopReason.CANCELLED);
    assertThat(folder).isDirectoryRecursivelyContaining("glob:**.json");
    assertThat(engine(design).optimize("c", new RunControl(), SynthesisListener.NONE).best())
        .isEqualTo(whole.best());
  }

  @Test
  void patternsWithoutStatedPositionsAreNotCreditedToMovedElements() throws IOException {
    RunControl control = new RunControl();
    Evaluation simulated = engine(DIPOLES).evaluate(Placement.of(DIPOLES.array().start()), control);
    PatternFolder.write(
        folder.resolve("out"), simulated.layout(), simulated.patterns(), DIPOLES.frequencyHz());
    Path bare = Files.createDirectories(folder.resolve("a/bare"));
    try (Stream<Path> files = Files.list(folder.resolve("out/patterns"))) {
      for (Path file : files.filter(f -> f.getFileName().toString().startsWith("port_")).toList()) {
        PathUtils.copyFileToDirectory(file, bare);
      }
    }
    Design imported =
        DesignKeys.with(DIPOLES, Map.of("solver.type", "pattern-folder", "solver.path", "a/bare"));
    assertThat(engine(imported).evaluate(Placement.of(imported.array().start()), control).basis())
        .isEqualTo(Basis.FULL_WAVE);

    Project moved =
        ProjectFile.parse(
            ProjectFile.print(Project.of("", imported.withLayout(Layout.regular(16, 0.5)))));
    assertThat(engine(moved.design()).evaluate(moved.working(), control).basis())
        .isEqualTo(Basis.OTHER_LAYOUT);

    Design wider =
        Sweep.cases(imported, List.of(Sweep.Axis.parse("array.minSpacingWl", "0.5")))
            .get(0)
            .design();
    assertThat(engine(wider).evaluate(Placement.of(wider.array().start()), control).basis())
        .isEqualTo(Basis.OTHER_LAYOUT);
  }

  @Test
  void patchesWiderThanHalfAWavelengthHaveNoBenchmark() {
    Design wide =
        DesignKeys.with(
            Samples.published().design(),
            Map.of(
                "element.widthMm",
                "5.5",
                "array.minSpacingWl",
                "0.6",
                "array.initialSpacingWl",
                "0.6"));
    assertThat(engine(wide).benchmark(new RunControl())).isEmpty();
  }

  @Test
  void saysWhichOfTwoStartsIsUsed() {
    String text = ProjectFile.print(Project.of("", DIPOLES.withLayout(Layout.regular(16, 0.6))));
    Engine engine =
        engine(
            ProjectFile.parse(text.replace("\"count\"", "\"initialSpacingWl\": 0.4, \"count\""))
                .design());
    assertThat(engine.workingLayout()).isEqualTo(Layout.regular(16, 0.6));
    assertThat(engine.notes())
        .anyMatch(note -> note.contains("array.initialSpacingWl is not used"));
    assertThat(engine(DIPOLES).notes()).noneMatch(note -> note.contains("array."));
  }

  @Test
  void theWarningOfLostGainFollowsTheBenchmark() {
    Run run = engine(DIPOLES).analyse("a", Placement.of(DIPOLES.array().start()), new RunControl());
    assertThat(run.warnings()).filteredOn(text -> text.contains("less realised gain")).hasSize(1);
    assertThat(run.withBenchmark(run.benchmark())).isEqualTo(run);
    assertThat(run.withBenchmark(Optional.empty()).warnings()).hasSize(run.warnings().size() - 1);
  }
}
