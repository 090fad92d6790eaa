package org.spacetaper.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;
import org.spacetaper.array.Element;
import org.spacetaper.export.Deliverables;
import org.spacetaper.plot.Layer;
import org.spacetaper.plot.Plot;
import org.spacetaper.plot.Series;
import org.spacetaper.project.Design;
import org.spacetaper.project.DesignKeys;
import org.spacetaper.project.Run;
import org.spacetaper.project.Standing;
import org.spacetaper.ui.chart.PlotView;

class StudyJourneyTest extends WindowTestBase {
  @Test
  void aSweepOverlaysItsRunsAndTheLevelTableListsThem() throws IOException {
    launch(dipoles());
    click("#page-sweep");
    typeInto("#sweep-first-values", "0,01; 7");
    await("the refusal", () -> textOf("#sweep-plan").contains("out of range"));
    typeInto("#sweep-first-values", "0,01; 0,04");
    click("#sweep-start");

    List<Run> runs = awaitRuns(2);
    assertThat(runs)
        .extracting(run -> run.inputs().method().maxShiftWl())
        .containsExactly(0.01, 0.04);
    PlotView chart = find("#sweep-chart", PlotView.class);
    assertThat(fromFx(chart::plot).legend())
        .extracting(Layer::legend)
        .containsExactly("Step bound 0.01 λ", "Step bound 0.04 λ");

    assertThat(runs)
        .extracting(run -> Standing.of(run, project().design()))
        .containsOnly(Standing.VARIANT);
    Design otherBeams = DesignKeys.with(project().design(), Map.of("beams.halfWidthDeg", "18"));
    assertThat(Standing.of(runs.get(0), otherBeams)).isEqualTo(Standing.OUTDATED);
    assertThat(Standing.of(runs.get(0).withName("Run 1"), project().design()))
        .isEqualTo(Standing.VARIANT);

    click("#page-levels");
    typeInto("#levels", "-1; -90");
    answerChooser(folder.resolve("levels.csv"));
    click("#save-levels");
    assertThat(Files.readAllLines(folder.resolve("levels.csv")))
        .hasSize(5)
        .startsWith(
            "Run,Tolerable SLL (dB),Iterations,SLL reached (dB),Length increase (%),Time (s),Peak side lobe (dB),Judged by")
        .filteredOn(line -> line.contains("not reached"))
        .hasSize(2)
        .allMatch(line -> line.contains(",-90,"));
  }

  @Test
  void aSweepResumesWithoutRepeatingItsRuns() {
    launch(dipoles());
    click("#page-sweep");
    typeInto("#sweep-first-values", "0.01");
    click("#sweep-start");
    Run first = awaitRuns(1).get(0);
    typeInto("#sweep-first-values", "0.01; 0.04");
    click("#sweep-start");
    assertThat(awaitRuns(2)).startsWith(first);
    assertThat(rowsOfTheSweep()).isEqualTo(2);
  }

  @Test
  void aSweepGoesOnAfterAFailedCase() {
    launch(
        dipoles(
            "solver.type",
            "command",
            "solver.job.command",
            "false\n{{port}}\n{{positionsWl}}",
            "solver.job.results",
            "port_{{port}}.csv",
            "solver.run.retries",
            "0"));
    onFx(() -> session.engine().grantTrust());
    click("#page-sweep");
    click("#sweep-start");
    await(
        "a row for each case",
        () -> session.runner().isIdle() && lookup(".dialog-pane").tryQuery().isPresent());
    assertThat(rowsOfTheSweep()).isEqualTo(3);
    click("Close");
  }

  private int rowsOfTheSweep() {
    TableView<?> table = find("#sweep-table", TableView.class);
    return fromFx(() -> table.getItems().size());
  }

  @Test
  void studiesTakeAndShowMillimetres() {
    launch(dipoles("frequencyHz", "2997924580"));
    click("#page-sweep");
    click("#unit-millimetres");
    await("converted values", () -> textOf("#sweep-first-values").equals("2; 4; 8"));
    click("#page-trade-off");
    typeInto("#trade-off-values", "280");
    click("#trade-off-start");
    Run run = awaitRuns(1).get(0);
    assertThat(run.name()).isEqualTo("Largest length 280 mm");
    assertThat(run.inputs().array().maxLengthWl().orElseThrow()).isCloseTo(2.8, within(1e-9));
    Plot plot = fromFx(find("#trade-off-chart", PlotView.class)::plot);
    assertThat(plot.x().unit()).isEqualTo("mm");
    assertThat(plot.layers(Series.class).get(0).points().x(0)).isCloseTo(280, within(1e-3));
  }

  @Test
  void aPlaneIsStudiedAgainstItsSide() {
    launch(Deliverables.planar(new Element.Cosine(1), "method.starts", "1"));
    click("#page-trade-off");
    pick("#trade-off-kind", "Largest side");
    typeInto("#trade-off-values", "1.2");
    click("#trade-off-start");

    assertThat(awaitRuns(1).get(0).inputs().array().maxWidthWl()).hasValue(1.2);
    find("Width\n(λ)");
    screenshotBothThemes("trade-off-plane");
  }

  @Test
  void aClickOnTheTradeOffOpensThatLayout() {
    launch(dipoles());
    click("#page-trade-off");
    typeInto("#trade-off-values", "2.6 2.8 3.2");
    click("#trade-off-start");
    Run middle = awaitRuns(3).get(1);

    PlotView chart = find("#trade-off-chart", PlotView.class);
    clickOn(fromFx(() -> chart.onScreen(2.8, middle.best().peakSideLobeDb())));

    find("#array-canvas");
    assertThat(project().working().layout()).isEqualTo(middle.best().layout());
    assertThat(project().design().array().maxLengthWl()).hasValue(2.8);
    assertThat(shown().name()).isEqualTo("Largest length 2.8 λ");
    assertThat(shown().outdated()).isFalse();
  }
}
