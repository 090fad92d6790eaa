package org.spacetaper.ui.run;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.fontawesome5.FontAwesomeSolid;
import org.kordamp.ikonli.javafx.FontIcon;
import org.spacetaper.plot.BasisNotes;
import org.spacetaper.project.DesignKeys;
import org.spacetaper.project.keys.Field;
import org.spacetaper.ui.common.BackgroundTask;
import org.spacetaper.ui.common.Controls;
import org.spacetaper.ui.common.KeyLabels;
import org.spacetaper.ui.common.LogView;
import org.spacetaper.ui.session.Display;
import org.spacetaper.ui.session.Session;
import org.spacetaper.ui.session.Shown;

/** The status line, and above it the drawers for warnings and for the solver's log. */
public final class StatusArea extends VBox {
  private static final double DRAWER_HEIGHT = 130;

  private final Session session;
  private final StatusBar bar = new StatusBar();
  private final ToggleButton remarks = toggle("remarks-button");
  private final VBox remarkList = new VBox(6);
  private List<List<String>> listed = List.of();
  private Optional<String> firstWarning = Optional.empty();

  public StatusArea(Session session) {
    this.session = session;
    BackgroundTask task = session.runner().task();
    ToggleButton log = toggle("log-button");
    log.setText("Solver log");
    log.setGraphic(new FontIcon(FontAwesomeSolid.TERMINAL));
    new ToggleGroup().getToggles().addAll(remarks, log);
    LogView lines = new LogView(task.log());
    lines.setId("solver-log");
    lines.setPrefHeight(DRAWER_HEIGHT);
    remarkList.setId("remarks");
    remarkList.setPadding(new Insets(8, 12, 8, 12));
    ScrollPane scroll = new ScrollPane(remarkList);
    scroll.setFitToWidth(true);
    scroll.prefHeightProperty().bind(remarkList.heightProperty().add(4));
    bar.setId("status-bar");
    MenuItem copy = new MenuItem("Copy");
    copy.setOnAction(
        event ->
            Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, bar.getText())));
    bar.setContextMenu(new ContextMenu(copy));
    bar.getRightItems().addAll(remarks, log);
    getChildren().addAll(drawer(scroll, remarks), drawer(lines, log), bar);
    Display display = session.display();
    Stream.of(
            display.shownProperty(),
            display.notesProperty(),
            display.failureProperty(),
            task.statusProperty(),
            session.runner().stateProperty())
        .forEach(state -> state.addListener((source, before, after) -> update()));
    task.warnings().subscribe(this::update);
    update();
  }

  private void update() {
    Display display = session.display();
    boolean idle = session.runner().isIdle();
    List<String> warnings =
        Stream.of(
                display.failureProperty().get().stream().toList(),
                display.shown().map(Shown::warnings).orElse(List.of()),
                idle ? List.<String>of() : session.runner().task().warnings())
            .flatMap(List::stream)
            .distinct()
            .toList();
    list(warnings, display.notesProperty().get());
    String text =
        idle
            ? display
                .shown()
                .map(
                    shown ->
                        shown.label()
                            + ": "
                            + firstWarning.orElseGet(() -> BasisNotes.basis(shown.evaluation())))
                .or(() -> firstWarning)
                .orElse("")
            : Stream.of(
                    session.runner().titleProperty().get(),
                    session.runner().task().statusProperty().get())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(": "));
    bar.setText(text.lines().findFirst().orElse(""));
  }

  private void list(List<String> warnings, List<String> notes) {
    if (listed.equals(List.of(warnings, notes))) {
      return;
    }
    listed = List.of(warnings, notes);
    remarks.setText(
        warnings.isEmpty()
            ? "Assumptions"
            : warnings.size() + (warnings.size() == 1 ? " warning" : " warnings"));
    remarks.setGraphic(sign(!warnings.isEmpty()));
    remarkList.getChildren().clear();
    List<Field> fields = warnings.isEmpty() ? List.of() : DesignKeys.fields(session.design());
    List<String> worded =
        warnings.stream().map(text -> BasisNotes.minus(KeyLabels.inWords(text, fields))).toList();
    firstWarning = worded.stream().findFirst();
    worded.forEach(text -> addRemark(text, true));
    notes.forEach(text -> addRemark(text, false));
    if (remarkList.getChildren().isEmpty()) {
      addRemark("There is nothing to note about the shown figures.", false);
    }
  }

  private void addRemark(String text, boolean warning) {
    Label remark = Controls.paragraph(text);
    remark.setGraphic(sign(warning));
    remark.setGraphicTextGap(8);
    remarkList.getChildren().add(remark);
  }

  private static FontIcon sign(boolean warning) {
    FontIcon icon =
        new FontIcon(
            warning ? FontAwesomeSolid.EXCLAMATION_TRIANGLE : FontAwesomeSolid.INFO_CIRCLE);
    icon.getStyleClass().add(warning ? "warning-sign" : "note-sign");
    return icon;
  }

  private static ToggleButton toggle(String id) {
    ToggleButton button = new ToggleButton();
    button.setId(id);
    button.getStyleClass().add(Styles.FLAT);
    button.setMinWidth(USE_PREF_SIZE);
    return button;
  }

  private static Region drawer(Region content, ToggleButton toggle) {
    content.setMaxHeight(DRAWER_HEIGHT);
    content.getStyleClass().add("drawer");
    return Controls.shownWhile(content, toggle.selectedProperty());
  }
}
