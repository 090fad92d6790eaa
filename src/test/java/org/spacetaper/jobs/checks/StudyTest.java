package org.spacetaper.jobs.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spacetaper.array.ArrayState;
import org.spacetaper.jobs.Rig;
import org.spacetaper.jobs.SolverSetup;
import org.spacetaper.support.InputException;

class StudyTest {
  private Rig rig;

  @BeforeEach
  void makeProject(@TempDir Path folder) throws IOException {
    rig = new Rig(folder);
  }

  /** A passive wire at the margin stands in for a boundary, whose echo fades with its distance. */
  @Test
  void aBoxStudyFindsTheMarginFromWhichTheResultStays() throws IOException {
    Path template = rig.folder.resolve("dipoles.nec");
    Files.writeString(
        template,
        Files.readString(template)
            .replace(
                "GS 0", "GW 9 11 0 -20 30 0 20 30 0.1\nGM 0 0 0 0 0 0 0 {{boxMarginMm}} 9\nGS 0"));
    SolverSetup setup = rig.trusted(rig.script(Rig.SOLVE), Rig.once());

    StudyResult result = run(ConvergenceStudy.Topic.BOX, setup, "20", "0,25", "19");
    assertThat(result.points())
        .extracting(StudyResult.Point::label)
        .containsExactly("0.25", "19", "20");
    assertThat(result.patternDifference(result.points().get(0))).isGreaterThan(0.05);
    assertThat(result.conclusion()).startsWith("Converged from 19 on");
    assertThat(run(ConvergenceStudy.Topic.BOX, setup, "0.25", "19").conclusion())
        .startsWith("Not converged");
    assertThat(rig.lines("started")).hasSize(9);
  }

  @Test
  void aSettingThatNeverReachesTheSolverIsNotCalledConverged() {
    SolverSetup unused = rig.trusted(rig.script(Rig.SOLVE), Rig.once());
    assertThatThrownBy(() -> run(ConvergenceStudy.Topic.BOX, unused, "1", "2"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("{{boxMarginMm}}");
    SolverSetup ignored = rig.trusted(rig.script(Rig.SOLVE, "{{mesh}}"), Rig.once());
    assertThat(run(ConvergenceStudy.Topic.MESH, ignored, "coarse", "Fine").conclusion())
        .contains("seems to ignore it");
  }

  @Test
  void refusesWhatCannotBeStudied() {
    assertThatThrownBy(() -> run(ConvergenceStudy.Topic.BOX, SolverSetup.Nec2.DEFAULT, "1", "2"))
        .hasMessageContaining("no simulation box");
    assertThatThrownBy(() -> run(ConvergenceStudy.Topic.MESH, SolverSetup.Nec2.DEFAULT, "11", "12"))
        .hasMessageContaining("odd numbers");
    assertThatThrownBy(
            () -> run(ConvergenceStudy.Topic.MESH, SolverSetup.OpenEms.DEFAULT, "fine", "fine"))
        .hasMessageContaining("different values");
    assertThatThrownBy(
            () -> run(ConvergenceStudy.Topic.BOX, SolverSetup.OpenEms.DEFAULT, "1", "NaN"))
        .hasMessageContaining("no box margin");
  }

  private StudyResult run(ConvergenceStudy.Topic topic, SolverSetup setup, String... values) {
    return ConvergenceStudy.of(topic, setup, List.of(values), rig.folder)
        .run(rig.context(), ArrayState.of(Rig.THREE), rig.control, part -> {});
  }
}
