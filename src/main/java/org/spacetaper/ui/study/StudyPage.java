package org.spacetaper.ui.study;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableRow;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.fontawesome5.FontAwesomeSolid;
import org.kordamp.ikonli.javafx.FontIcon;
import org.spacetaper.analysis.Extent;
import org.spacetaper.array.Evaluation;
import org.spacetaper.plot.BasisNotes;
import org.spacetaper.plot.Levels;
import org.spacetaper.plot.Plot;
import org.spacetaper.project.DesignKeys;
import org.spacetaper.project.Project;
import org.spacetaper.project.Run;
import org.spacetaper.project.Study;
import org.spacetaper.project.Sweep;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;
import org.spacetaper.synthesis.StopReason;
import org.spacetaper.ui.chart.PlotView;
import org.spacetaper.ui.common.Controls;
import org.spacetaper.ui.common.Dialogs;
import org.spacetaper.ui.common.DisplayUnit;
import org.spacetaper.ui.common.KeyLabels;
import org.spacetaper.ui.session.Runner;
import org.spacetaper.ui.session.Session;

/** What the pages of studies share: controls above a chart above a table of the runs. */
abstract class StudyPage extends VBox {
  final Session session;
  final StudyState study;
  final PlotView chart = new PlotView();
  private final Runnable showDesign;
  private final Label plan = Controls.paragraph("");
  private final Button start = new Button();
  private final BooleanProperty valid = new SimpleBooleanProperty();

  StudyPage(Session session, Runnable showDesign) {
    super(8);
    this.session = session;
    this.showDesign = showDesign;
    study = new StudyState(session);
    getStyleClass().add("page");
  }

  /**
   * The cases that the controls describe.
   *
   * @throws InputException if they describe none
   */
  abstract List<Sweep.Case> cases();

  /** What sets a case apart, in a user's words. */
  abstract String name(Sweep.Case given);

  abstract Plot plot();

  /** Called when the study begins, so that its chart can outlast changes of the controls. */
  void starting() {}

  /** Lays the page out. {@code id} prefixes the node ids. */
  final void assemble(String id, String title, String verb, Node controls, BooleanSupplier ready) {
    start.setId(id + "-start");
    start.setText(verb);
    start.setGraphic(new FontIcon(FontAwesomeSolid.PLAY));
    start.getStyleClass().add(Styles.ACCENT);
    start.setMinWidth(USE_PREF_SIZE);
    start
        .disableProperty()
        .bind(valid.not().or(session.runner().stateProperty().isNotEqualTo(Runner.State.IDLE)));
    start.setOnAction(
        event ->
            Dialogs.attempt(
                session.window(),
                "The study cannot start",
                () -> {
                  if (ready.getAsBoolean()) {
                    study.start(title, this::cases, this::name, this::starting);
                  }
                }));
    plan.setId(id + "-plan");
    chart.setId(id + "-chart");
    setVgrow(chart, Priority.ALWAYS);
    CsvTableView<Study.Result> table = table();
    table.setId(id + "-table");
    HBox top = new HBox(8, controls, start, table.saveButton(session, id));
    HBox.setHgrow(controls, Priority.ALWAYS);
    getChildren().addAll(top, plan, chart, table);
    study.results().subscribe(this::draw);
    session
        .lengthUnitProperty()
        .subscribe(
            (before, after) -> {
              check();
              draw();
            });
    session
        .document()
        .projectProperty()
        .map(Project::design)
        .subscribe(
            design -> {
              check();
              draw();
            });
  }

  /** Says what the controls would run, or what is wrong with them. */
  final void check() {
    try {
      List<Sweep.Case> cases = cases();
      plan.setText(
          cases.size()
              + (cases.size() == 1
                  ? " run, " + name(cases.get(0))
                  : " runs, from "
                      + name(cases.get(0))
                      + " to "
                      + name(cases.get(cases.size() - 1)))
              + ". Each is kept under Runs.");
      valid.set(true);
    } catch (InputException refusal) {
      plan.setText(
          KeyLabels.inWords(Dialogs.describe(refusal), DesignKeys.fields(session.design())));
      valid.set(false);
    }
    plan.getStyleClass().setAll("label", valid.get() ? "hint" : "fault");
  }

  final DisplayUnit unit() {
    return session.lengthUnitProperty().get();
  }

  final void draw() {
    chart.show(plot());
    chart.setOutdated(!study.results().isEmpty() && study.isOutdated());
  }

  /** Takes over a case's inputs and its best layout, and shows them. */
  final void open(Study.Result result) {
    result
        .run()
        .ifPresent(
            run -> {
              session.restore(run);
              showDesign.run();
            });
  }

  private static Function<Study.Result, String> cell(Function<Run, String> text) {
    return result -> result.run().map(text).orElse("");
  }

  private static Function<Study.Result, String> level(Function<Run, Optional<Double>> level) {
    return cell(run -> level.apply(run).map(db -> Levels.number(db, 2)).orElse(""));
  }

  private String extent(Extent extent, Run run) {
    return Numbers.fixed(
        extent.wavelengths(run.best().layout()) * unit().perWavelength(run.inputs().frequencyHz()),
        3);
  }

  private CsvTableView<Study.Result> table() {
    CsvTableView<Study.Result> table =
        new CsvTableView<>(study.results(), "Double-click a finished run here to open it.");
    table.addText("Run", 205, result -> result.run().map(Run::name).orElse(result.given().label()));
    var mask = table.addNumber("SLL (dB)", 80, level(run -> Optional.of(run.best().sllDb())));
    var length = table.addNumber("", 66, cell(run -> extent(Extent.LENGTH, run)));
    var time = table.addNumber("Time (s)", 54, cell(run -> Numbers.fixed(run.seconds(), 1)));
    table.addText(
        "End",
        175,
        result ->
            result
                .run()
                .map(run -> run.outcome().reason())
                .orElse(StopReason.FAILED)
                .description());
    table.addText(
        "Rests on",
        222,
        cell(
            run ->
                BasisNotes.basis(run.best())
                    + BasisNotes.band(run.best()).map(band -> ", worst of " + band).orElse("")));
    var peak =
        table.addNumber(
            "Peak side lobe (dB)", 80, level(run -> Optional.of(run.best().peakSideLobeDb())));
    var regular =
        table.addNumber(
            "Benchmark peak side lobe (dB)",
            92,
            level(run -> run.benchmark().map(Evaluation::peakSideLobeDb)));
    var warnings = table.addNumber("Warnings", 34, cell(run -> "" + run.warnings().size()));
    var width =
        table.addNumber(
            "",
            66,
            cell(run -> extent(Extent.WIDTH, run)),
            result -> result.given().design().array().isPlanar());
    table.show(peak, 1, "Peak side\nlobe (dB)");
    table.show(regular, 2, "Benchmark\n(dB)");
    table.show(mask, 3, "Mask\nlevel (dB)");
    table.show(time, 5, "Time\n(s)");
    table.show(warnings, 6, "");
    table.show(width, 5, "");
    // The width's column takes its room from the texts, not from the headings of the figures.
    Stream.of(peak, regular, mask, length, width)
        .forEach(column -> column.setMinWidth(column.getPrefWidth()));
    warnings.setGraphic(new FontIcon(FontAwesomeSolid.EXCLAMATION_TRIANGLE));
    session
        .lengthUnitProperty()
        .subscribe(
            unit -> {
              length.setUserData("Length (" + unit.symbol() + ")");
              length.setText("Length\n(" + unit.symbol() + ")");
              width.setUserData("Width (" + unit.symbol() + ")");
              width.setText("Width\n(" + unit.symbol() + ")");
              table.refresh();
            });
    table.setPrefHeight(200);
    table.setMinHeight(200);
    table.setRowFactory(
        view -> {
          TableRow<Study.Result> row = new TableRow<>();
          row.setOnMouseClicked(
              event -> {
                if (event.getClickCount() == 2 && !row.isEmpty()) {
                  open(row.getItem());
                }
              });
          return row;
        });
    return table;
  }
}
