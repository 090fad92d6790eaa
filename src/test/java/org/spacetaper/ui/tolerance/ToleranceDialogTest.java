package org.spacetaper.ui.tolerance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spacetaper.analysis.Spread;
import org.spacetaper.analysis.ToleranceTables;
import org.spacetaper.analysis.Tolerances;
import org.spacetaper.export.Deliverable;
import org.spacetaper.export.Deliverables;
import org.spacetaper.plot.Series;
import org.spacetaper.project.DesignKeys;
import org.spacetaper.project.Engine;
import org.spacetaper.project.LayoutSource;
import org.spacetaper.project.Project;
import org.spacetaper.support.Numbers;
import org.spacetaper.support.RunControl;
import org.spacetaper.testing.Fixtures;
import org.spacetaper.ui.UiTestBase;
import org.spacetaper.ui.chart.PlotView;
import org.spacetaper.ui.session.Session;

class ToleranceDialogTest extends UiTestBase {
  private static final Project PROJECT = Deliverables.trimmed(Fixtures.DIPOLE);

  @TempDir Path folder;

  @Test
  void showsAndSavesTheTrialsAndMarksThemOutdated() throws IOException {
    open(0);
    typeInto("#trials", "300");
    typeInto("#phaseDeg", "4,5");
    click("#trials-start");

    Engine engine = new Engine(PROJECT.design(), folder, folder);
    Spread expected =
        new Deliverable("", engine, "", LayoutSource.working(PROJECT, engine))
            .analyse(
                new Tolerances(
                    0.02, 0.3, 4.5, OptionalInt.empty(), 0, OptionalDouble.empty(), 300, 1),
                new RunControl(),
                share -> {});
    find(Numbers.fixed(100 * expected.passing().share(), 1) + " %");
    screenshotBothThemes("tolerance-trials");
    answerChooser(folder.resolve("trials.csv"));
    click("#trials-save");
    await("the table", () -> Files.exists(folder.resolve("trials.csv")));
    assertThat(folder.resolve("trials.csv")).hasContent(ToleranceTables.csv(expected));

    assertThat(find("#trials-summary").isDisabled()).isFalse();
    typeInto("#seed", "2");
    assertThat(find("#trials-summary").isDisabled()).isTrue();
  }

  @Test
  void aLongAnalysisStops() {
    open(0);
    typeInto("#trials", "1000000");
    click("#trials-start");

    click("#stop-task");

    await("the end", () -> !isShown("#stop-task"));
    assertThat(find("#trials-start").isDisabled()).isFalse();
    assertThat(find("#trials-save").isDisabled()).isTrue();
    screenshot("tolerance-empty");
  }

  @Test
  void showsTheBand() {
    open(1);
    typeInto("#points", "5");
    click("#band-start");

    find("Largest pointing error");
    PlotView chart = find("#band-chart", PlotView.class);
    assertThat(fromFx(chart::plot).layers(Series.class).get(0).points().xs().toArray())
        .containsExactly(new double[] {26.6, 27.3, 28, 28.7, 29.4}, within(1e-9));
    screenshotBothThemes("tolerance-band");
  }

  @Test
  void aSpecificationGivesItsBandAndAYieldOfItsOwn() {
    open(
        PROJECT.withDesign(
            DesignKeys.with(
                PROJECT.design(),
                Map.of("spec.bandHz", "27.5e9 28.35e9", "spec.minGainDbi", "40"))),
        0);
    typeInto("#trials", "20");
    assertThat(fromFx(() -> isShown("#etchingMm"))).as("a board error for dipoles").isFalse();
    click("#trials-start");
    find("Yield, specification");
    find("100.0 % miss");

    click("Frequency band");
    click("#band-start");
    find("Largest pointing error");
    PlotView chart = find("#band-chart", PlotView.class);
    assertThat(fromFx(chart::plot).layers(Series.class).get(0).points().xs().toArray())
        .startsWith(new double[] {27.5}, within(1e-9))
        .endsWith(new double[] {28.35}, within(1e-9));
  }

  @Test
  void aPlanesMeanPatternIsTheCutThroughItsPeakSideLobe() {
    open(Deliverables.planar(Fixtures.DIPOLE), 0);
    typeInto("#trials", "40");
    click("#trials-start");

    find("Worst of 40");
    assertThat(
            fromFx(
                () ->
                    lookup((Node node) -> node instanceof PlotView)
                        .queryAllAs(PlotView.class)
                        .stream()
                        .map(view -> view.plot().note())
                        .toList()))
        .anyMatch(note -> note.contains("Cut through the peak side lobe"));
    screenshotBothThemes("tolerance-plane");
  }

  private void open(int action) {
    open(PROJECT, action);
  }

  private void open(Project project, int action) {
    show(Pane::new, 1366, 768);
    onFx(
        () -> new ToleranceFeature().actions(new Session(stage, project)).get(action).work().run());
  }
}
