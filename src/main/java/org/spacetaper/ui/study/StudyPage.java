package org.spacetaper.ui.study;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.fontawesome5.FontAwesomeSolid;
import org.kordamp.ikonli.javafx.FontIcon;
import org.spacetaper.plot.BasisNotes;
import org.spacetaper.plot.Plot;
import org.spacetaper.project.DesignKeys;
import org.spacetaper.project.Project;
import org.spacetaper.project.Sweep;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;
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
  final Study study;
  final PlotView chart = new PlotView();
  private final Runnable showDesign;
  private final Label plan = Controls.paragraph("");
  private final Button start = new Button();
  private final BooleanProperty valid = new SimpleBooleanProperty();

  StudyPage(Session session, Runnable showDesign) {
    super(8);
    this.session = session;
    this.showDesign = showDesign;
    study = new Study(session);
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
    session.restore(result.run());
    showDesign.run();
  }

  private CsvTableView<Study.Result> table() {
    CsvTableView<Study.Result> table =
        new CsvTableView<>(study.results(), "Double-click a finished run here to open it.");
    table.addText("Run", 270, result -> result.run().name());
    table.addNumber("SLL (dB)", 80, result -> Numbers.fixed(result.run().best().sllDb(), 2));
    TableColumn<Study.Result, String> length =
        table.addNumber(
            "",
            105,
            result ->
                Numbers.fixed(
                    result.run().best().layout().length()
                        * unit().perWavelength(result.run().inputs().frequencyHz()),
                    3));
    session
        .lengthUnitProperty()
        .subscribe(
            unit -> {
              length.setText("Length (" + unit.symbol() + ")");
              table.refresh();
            });
    table.addNumber("Time (s)", 75, result -> Numbers.fixed(result.run().seconds(), 1));
    table.addText("End", 175, result -> result.run().outcome().reason().description());
    table.addText("Rests on", 290, result -> BasisNotes.basis(result.run().best()));
    table.setPrefHeight(190);
    table.setMinHeight(190);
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
