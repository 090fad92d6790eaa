package org.spacetaper.ui.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spacetaper.formats.plot.Series;
import org.spacetaper.jobs.SolverSetup;
import org.spacetaper.jobs.Trust;
import org.spacetaper.project.DesignKeys;
import org.spacetaper.project.Project;
import org.spacetaper.project.ProjectFile;
import org.spacetaper.project.Run;
import org.spacetaper.support.Numbers;
import org.spacetaper.ui.UiTestBase;
import org.spacetaper.ui.chart.PlotView;
import org.spacetaper.ui.session.Session;
import org.spacetaper.ui.session.Subject;

class SolverFeatureTest extends UiTestBase {
  @TempDir Path folder;

  private Session session;

  private void open(String sample, Map<String, String> edits) throws IOException {
    Path samples = Path.of("sample-projects", "external");
    for (String template : List.of("dipoles.nec", "stand-in.nec")) {
      Files.copy(samples.resolve(template), folder.resolve(template));
    }
    Project read = ProjectFile.read(samples.resolve(sample));
    Project project = read.withDesign(DesignKeys.with(read.design(), edits));
    Trust.grant(project.design().solver(), folder);
    show(StackPane::new, 1366, 768);
    session = fromFx(() -> new Session(stage, project));
    onFx(() -> session.document().saveAs(folder.resolve(sample)));
  }

  private void choose(String id) {
    Platform.runLater(
        () ->
            new SolverFeature()
                .actions(session).stream()
                    .filter(action -> action.id().equals(id))
                    .findFirst()
                    .orElseThrow()
                    .work()
                    .run());
  }

  @Test
  void testSetUpShowsItsFindingsAndTheLogOfAFailure() throws IOException {
    open("empire-stand-in.json", Map.of());
    choose("test-setup");
    find("#setup-report");
    find(SolverSetup.Empire.UNTESTED);
    screenshotBothThemes("solver-test-setup");
    click("Close");

    onFx(
        () ->
            session.editDesign(
                "break",
                design ->
                    DesignKeys.with(
                        design, Map.of("solver.job.command", "[\"nec2c\", \"-iabsent.nec\"]"))));
    Trust.grant(fromFx(session::design).solver(), folder);
    choose("test-setup");
    find("#setup-log");
    assertThat(fromFx(() -> textOf("#setup-log"))).contains("absent.nec");
    screenshotBothThemes("solver-test-setup-failed");
    click("Close");
  }

  @Test
  void aMeshStudyChartsTheTypedPresets() throws IOException {
    open("empire-stand-in.json", Map.of("array.count", "4", "beams.halfWidthDeg", "36"));
    choose("mesh-study");
    typeInto("#study-values", "coarse, fine very-fine");
    click("#run-study");
    await("the conclusion", () -> textOf("#study-conclusion").contains("onverged"));
    PlotView chart = find("#study-levels", PlotView.class);
    assertThat(fromFx(chart::plot).layers(Series.class).get(0).points().xs())
        .containsExactly(10.0, 20.0, 25.0);
    screenshotBothThemes("solver-mesh-study");
    click("Close");
  }

  @Test
  void verifyOverlaysTheExternalResultAndLeavesTheProjectsSolver() throws IOException {
    open("nec2.json", Map.of("solver.type", "built-in"));
    choose("verify-with");
    find("#verify-dialog");
    screenshotBothThemes("solver-verify-with");
    click("#start-verification");

    GridPane figures = find("#verification-figures", GridPane.class);
    List<String> cells =
        fromFx(() -> figures.getChildren().stream().map(cell -> ((Label) cell).getText()).toList());
    Run run = fromFx(session::project).runs().get(0);
    assertThat(cells)
        .startsWith(
            "",
            "NEC-2",
            "Built-in",
            "Difference",
            "SLL against own peak",
            Grids.figure(run.best().sllDb(), " dB"));
    assertThat(Numbers.parse(cells.get(6).replace(" dB", "")).orElseThrow())
        .isCloseTo(run.best().sllDb(), within(0.1));
    assertThat(fromFx(session::design).solver()).isEqualTo(new SolverSetup.BuiltIn());
    assertThat(fromFx(() -> session.overlays().subjectsProperty().get()))
        .singleElement()
        .isInstanceOf(Subject.Given.class);
    screenshotBothThemes("solver-verification");
    click("Close");
  }
}
