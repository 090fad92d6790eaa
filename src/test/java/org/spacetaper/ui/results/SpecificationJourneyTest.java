package org.spacetaper.ui.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TabPane;
import javafx.scene.input.MouseButton;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.spacetaper.array.BeamFigures;
import org.spacetaper.array.Dimension;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.array.Spec;
import org.spacetaper.array.Zone;
import org.spacetaper.plot.Layer;
import org.spacetaper.plot.Marker;
import org.spacetaper.project.Placement;
import org.spacetaper.project.Project;
import org.spacetaper.project.Run;
import org.spacetaper.project.SavedLayout;
import org.spacetaper.synthesis.Method;
import org.spacetaper.ui.WindowTestBase;
import org.spacetaper.ui.chart.PlotView;
import org.spacetaper.ui.common.Summaries;
import org.spacetaper.ui.geometry.GeometryEditor;

class SpecificationJourneyTest extends WindowTestBase {
  private static Project unspecified(String... keysAndValues) {
    return dipoles(
        ArrayUtils.addAll(
            new String[] {
              "frequencyHz",
              "3.5e9",
              "method.type",
              "coupled",
              "method.starts",
              "1",
              "beams.halfWidthDeg",
              "",
              "beams.reference",
              "own"
            },
            keysAndValues));
  }

  @Test
  void aSpecificationIsSetMissedMetByARunAndItsElementAdopted() {
    launch(unspecified());
    Element original = project().design().element();
    select("Specification");
    click("#spec");
    enter("#spec-bandHz-to", "3.57");
    assertThat(fromFx(() -> textOf("#spec-bandHz-fault"))).isEqualTo("Give both ends, or neither.");
    enter("#spec-bandHz-from", "3450 MHz");
    enter("#spec-maxActiveReflectionDb", "-8");
    await("the miss", () -> textOf("#compliance").equals("limits missed"));
    assertThat(spec().bandHz()).contains(List.of(3.45e9, 3.57e9));
    assertThat(fromFx(() -> textOf("#scope"))).isEqualTo("worst of 3.45–3.57 GHz");

    click("#page-far-field");
    pick("#angle-choice", "From array axis");
    await("the other axis", () -> chart().plot().x().label().contains("array axis"));
    drawZone(40, 25, -19);
    await("the zone's row", () -> !textOf("#zone-1-level").isEmpty());
    Zone zone = spec().zones().get(0);
    assertThat(zone.fromDeg()).isCloseTo(50, within(0.5));
    assertThat(zone.toDeg()).isCloseTo(65, within(0.5));
    assertThat(zone.maxDb()).isCloseTo(-19, within(0.5));
    await(
        "the zone's mark",
        () ->
            chart().plot().legend().stream()
                .anyMatch(layer -> layer.legend().equals("Quiet zone")));
    screenshot("specification-zone");

    click("#compliance");
    assertThat(limits().get(0)).contains("Active reflection", "at most -8 dB", "missed");
    assertThat(fromFx(() -> textOf("#limits-sentence"))).contains("active reflection misses by");

    select("Method");
    click("#method-tune");
    onFx(() -> ((ScrollPane) stage.getScene().lookup("#form-scroll")).setVvalue(1));
    assertThat(fromFx(() -> isShown("#method-tune-widthMm"))).isFalse();
    enter("#method-tune-lengthWl-from", "0.42");
    enter("#method-tune-lengthWl-to", "0.5");
    screenshot("specification-tuning");
    Run run = run();
    Element tuned = run.best().state().tuned().orElseThrow();
    await("the pass", () -> textOf("#compliance").equals("limits met"));
    assertThat(limits()).hasSize(2).allSatisfy(row -> assertThat(row.get(4)).isEqualTo("met"));
    await("the benchmark's miss", () -> table().getItems().get(0).get(6).endsWith("missed"));
    assertThat(drawnElement()).isEqualTo(tuned).isNotEqualTo(original);
    screenshotBothThemes("specification-limits");

    click("#page-far-field");
    String worst =
        Summaries.gigahertz(run.best().assessment().orElseThrow().worstPoint().frequencyHz());
    await("the worst frequency", () -> chart().plot().title().equals("Far field at " + worst));
    assertThat(fromFx(this::markedDb)).isCloseTo(run.best().peakSideLobeDb(), within(1e-9));
    assertThat(fromFx(() -> chart().plot().legend()))
        .extracting(Layer::legend)
        .contains("70°", "90°", "110°");
    pick("#frequency-choice", "3.5 GHz");
    await("the design frequency", () -> chart().plot().title().equals("Far field at 3.5 GHz"));
    assertThat(fromFx(this::markedDb))
        .isCloseTo(
            run.best().figures().stream()
                .mapToDouble(BeamFigures::peakSideLobeDb)
                .max()
                .orElseThrow(),
            within(1e-9));
    assertThat(fromFx(() -> chart().plot().note())).doesNotContain("trimmed");

    click("#page-limits");
    click("#adopt-element");
    await("the adoption", () -> session.design().element().equals(tuned));
    assertThat(shown().evaluation().peakSideLobeDb())
        .isCloseTo(run.best().peakSideLobeDb(), within(1e-9));
    assertThat(run.isOutdated(project().design())).isFalse();
    click("#undo-button");
    await("the old element", () -> session.design().element().equals(original));
  }

  @Test
  void zonesAreAddedRefusedAndRemovedInUndoableSteps() {
    launch(unspecified("spec.zones", "-70 -50 -25"));
    select("Specification");
    click("#add-zone");
    enter("#zone-2-from", "45");
    enter("#zone-2-level", "");
    assertThat(fromFx(() -> textOf("#spec-zones-fault"))).contains("its two angles and its level");
    enter("#zone-2-level", "-22,5 dB");
    click("#zone-1-remove");
    Zone kept = new Zone(45, 90, -22.5);
    await("one zone", () -> session.design().spec().orElseThrow().zones().equals(List.of(kept)));

    click("#page-far-field");
    drawZone(-30, 30, -20);
    click("Close");
    assertThat(spec().zones()).containsExactly(kept);

    rightClickOn(fromFx(() -> chart().onScreen(60, -10)));
    click("#remove-zone");
    await("no zone", () -> !isShown("#zone-1-from"));
    assertThat(spec().zones()).isEmpty();
    click("#undo-button");
    await("the zone again", () -> textOf("#zone-1-from").equals("45"));
  }

  @Test
  void aTunedElementStaysWithItsLayoutThroughADragAndTuningEndsWithItsScheme() {
    Project start = unspecified("method.tune.lengthWl", "0.42 0.5", "spec.bandHz", "3.45e9 3.57e9");
    Element tuned = Dimension.resize(start.design().element(), Map.of(Dimension.LENGTH_WL, 0.44));
    Layout layout = Layout.regular(8, 0.55);
    launch(
        start.withLayouts(
            List.of(
                new SavedLayout(
                    "Short",
                    new Placement(
                        layout, List.of(), PhaseTrim.NONE, Optional.of(tuned), List.of())))));
    select("Short");
    find("#tuned-element");
    assertThat(drawnElement()).isEqualTo(tuned);

    GeometryEditor editor = find(".geometry-editor", GeometryEditor.class);
    drag(fromFx(() -> editor.onScreen(layout.position(7))), MouseButton.PRIMARY)
        .moveTo(fromFx(() -> editor.onScreen(layout.position(7) + 0.1)));
    await(
        "the band's edges",
        () -> session.display().shown().orElseThrow().evaluation().band(3.5e9).size() == 3);
    drop();
    await("the element", () -> session.design().element().equals(tuned));
    assertThat(shown().evaluation().assessment().orElseThrow().points())
        .hasSizeGreaterThanOrEqualTo(9);

    select("Method");
    pick("#method-type", "Two-step");
    await("the other scheme", () -> session.design().method().type() == Method.Scheme.TWO_STEP);
    assertThat(project().design().method().tune()).isEmpty();
  }

  private void drawZone(double from, double to, double levelDb) {
    awaitFigures();
    click("#draw-zone");
    awaitPulse();
    drag(fromFx(() -> chart().onScreen(from, -5)), MouseButton.PRIMARY)
        .moveTo(fromFx(() -> chart().onScreen(to, levelDb)));
    screenshot("specification-drawing");
    drop();
  }

  private Spec spec() {
    return project().design().spec().orElseThrow();
  }

  private Element drawnElement() {
    return fromFx(() -> session.display().geometryProperty().get().design().element());
  }

  private List<List<String>> limits() {
    find("#limits");
    return fromFx(() -> List.copyOf(table().getItems()));
  }

  private FigureTable table() {
    return (FigureTable) stage.getScene().lookup("#limits");
  }

  private double markedDb() {
    return chart().plot().layers(Marker.class).get(0).y();
  }

  private PlotView chart() {
    TabPane pages = (TabPane) stage.getScene().lookup(".chart-pages");
    Node view = pages.getSelectionModel().getSelectedItem().getContent().lookup(".plot-view");
    return view == null ? new PlotView() : (PlotView) view;
  }
}
