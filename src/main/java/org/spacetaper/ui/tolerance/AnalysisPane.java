package org.spacetaper.ui.tolerance;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.spacetaper.export.Deliverable;
import org.spacetaper.plot.BasisNotes;
import org.spacetaper.plot.Named;
import org.spacetaper.plot.Plot;
import org.spacetaper.support.RunControl;
import org.spacetaper.ui.chart.PlotView;
import org.spacetaper.ui.common.BackgroundTask;
import org.spacetaper.ui.common.Controls;
import org.spacetaper.ui.common.Dialogs;
import org.spacetaper.ui.common.FileDialogs;
import org.spacetaper.ui.common.KeyForm;
import org.spacetaper.ui.common.TaskBar;
import org.spacetaper.ui.exporting.LayoutChoice;

/** The settings of one analysis, its run off the FX thread, and its findings. */
final class AnalysisPane<S extends Record> extends HBox {
  private static final int MOST_WARNINGS = 3;

  /** The long work. */
  @FunctionalInterface
  interface Analysis<S> {
    Findings run(
        Deliverable deliverable, S settings, RunControl control, BackgroundTask.Progress progress);
  }

  /** Findings with what they were made from. */
  private record Result<S>(LayoutChoice.Entry layout, S settings, Findings findings) {}

  private final String name;
  private final LayoutChoice layout;
  private final KeyForm<S> form;
  private final Analysis<S> analysis;
  private final BackgroundTask task = new BackgroundTask();
  private final ObjectProperty<Optional<Result<S>>> result =
      new SimpleObjectProperty<>(Optional.empty());
  private final FlowPane summary = new FlowPane(26, 6);
  private final Label note = Controls.paragraph("", "hint");
  private final PlotView first = new PlotView();
  private final PlotView second = new PlotView();
  private final Label warnings = Controls.paragraph("", Styles.WARNING);

  /** The name begins the ids of the pane's nodes, and names its table's file. */
  AnalysisPane(
      String name, LayoutChoice layout, KeyForm<S> form, String purpose, Analysis<S> analysis) {
    super(16);
    this.name = name;
    this.layout = layout;
    this.form = form;
    this.analysis = analysis;
    setPadding(new Insets(10, 0, 0, 0));
    first.show(Plot.empty("No result yet", purpose));
    getChildren().addAll(settings(), findings());
    Stream.of(layout.valueProperty(), form.valueProperty(), result)
        .forEach(input -> input.addListener((any, before, after) -> markOutdated()));
  }

  /** Stops any work, and gives the settings. */
  S close() {
    task.cancel();
    return form.valueProperty().get();
  }

  private VBox settings() {
    Button start = new Button("Analyse");
    start.setId(name + "-start");
    start.getStyleClass().add(Styles.ACCENT);
    start.disableProperty().bind(task.runningProperty().or(form.faultProperty().isNotEmpty()));
    start.setOnAction(event -> start());
    Button save = new Button("Save table…");
    save.setId(name + "-save");
    save.disableProperty().bind(result.map(Optional::isEmpty));
    save.setOnAction(event -> save());
    Label help = Controls.paragraph("", "hint");
    help.textProperty().bind(form.helpProperty());
    VBox settings = new VBox(10, form, new HBox(8, start, save), new TaskBar(task), help);
    settings.setMinWidth(300);
    settings.setPrefWidth(300);
    return settings;
  }

  private VBox findings() {
    summary.setId(name + "-summary");
    summary.setMinHeight(USE_PREF_SIZE);
    first.setId(name + "-chart");
    HBox charts = new HBox(10, first, Controls.shownWhile(second, result.map(Optional::isPresent)));
    for (PlotView chart : List.of(first, second)) {
      chart.setMinWidth(0);
      chart.setPrefWidth(0);
      setHgrow(chart, Priority.ALWAYS);
    }
    charts.setMinHeight(0);
    VBox.setVgrow(charts, Priority.ALWAYS);
    VBox findings =
        new VBox(
            10,
            summary,
            Controls.shownWhile(note, note.textProperty().isNotEmpty()),
            charts,
            Controls.shownWhile(warnings, warnings.textProperty().isNotEmpty()));
    findings.setPrefWidth(0);
    setHgrow(findings, Priority.ALWAYS);
    return findings;
  }

  private void start() {
    LayoutChoice.Entry entry = layout.getValue();
    S settings = form.valueProperty().get();
    task.start(
        (control, progress) -> analysis.run(entry.deliverable().get(), settings, control, progress),
        findings -> show(new Result<>(entry, settings, findings)),
        failure -> Dialogs.error(getScene().getWindow(), "The analysis failed", failure));
  }

  private void show(Result<S> found) {
    List<VBox> tiles = new ArrayList<>();
    for (Named<String> figure : found.findings().summary()) {
      String title = BasisNotes.minus(figure.name());
      String value = BasisNotes.minus(figure.value());
      // An indented figure belongs to the one before it.
      if (title.startsWith(" ")) {
        tiles
            .get(tiles.size() - 1)
            .getChildren()
            .add(Controls.paragraph(value + " " + title.strip(), "hint"));
      } else {
        tiles.add(
            new VBox(Controls.paragraph(title, "hint"), Controls.paragraph(value, Styles.TITLE_4)));
      }
    }
    summary.getChildren().setAll(tiles);
    note.setText(BasisNotes.minus(found.findings().note()));
    first.show(found.findings().first());
    second.show(found.findings().second());
    warnings.setText(
        task.warnings().stream().limit(MOST_WARNINGS).collect(Collectors.joining("\n")));
    result.set(Optional.of(found));
  }

  private void markOutdated() {
    boolean outdated =
        result
            .get()
            .filter(
                found ->
                    !found.layout().equals(layout.getValue())
                        || !found.settings().equals(form.valueProperty().get()))
            .isPresent();
    summary.setDisable(outdated);
    note.setDisable(outdated);
    first.setOutdated(outdated);
    second.setOutdated(outdated);
  }

  private void save() {
    FileDialogs.saveTable(
        getScene().getWindow(), name, result.get().orElseThrow().findings().csv());
  }
}
