package org.spacetaper.ui.files;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.spacetaper.project.Design;
import org.spacetaper.project.Project;
import org.spacetaper.project.Samples;
import org.spacetaper.synthesis.Method;
import org.spacetaper.ui.common.Dialogs;
import org.spacetaper.ui.common.Summaries;
import org.spacetaper.ui.common.ThemedDialog;

/** Offers the samples as starting points. */
final class NewProjectDialog {
  private NewProjectDialog() {}

  static Optional<Project> ask(Window owner) {
    ThemedDialog<ButtonType> dialog = new ThemedDialog<>(owner, "New project");
    dialog.setHeaderText("Start from a sample");
    ListView<Project> samples = new ListView<>(FXCollections.observableArrayList(Samples.all()));
    samples.setId("samples");
    samples.setCellFactory(list -> new SampleCell());
    samples.setFixedCellSize(48);
    // Half a row shows that the list goes on.
    samples.setPrefHeight(48 * 8.5);
    VBox.setVgrow(samples, Priority.ALWAYS);
    TextField name = new TextField();
    name.setId("name-field");
    ReadOnlyObjectProperty<Project> chosen = samples.getSelectionModel().selectedItemProperty();
    chosen
        .map(Project::name)
        .subscribe(
            (before, after) -> {
              if (after != null && (name.getText().isBlank() || name.getText().equals(before))) {
                name.setText(after);
              }
            });
    // The coupling-aware scheme is the default for new projects.
    samples
        .getSelectionModel()
        .select(
            samples.getItems().stream()
                .filter(sample -> sample.design().method().type() == Method.Scheme.COUPLED)
                .findFirst()
                .orElseThrow());
    VBox content =
        Dialogs.column(
            "Every value can be changed afterwards. For another frequency or substrate, use “Size a patch” in the Element form.");
    content.getChildren().addAll(samples, new Label("Name"), name);
    content.setPrefWidth(580);
    dialog.setContent(content);
    ButtonType create = new ButtonType("Create", ButtonData.OK_DONE);
    dialog
        .addButton(create)
        .disableProperty()
        .bind(
            Bindings.createBooleanBinding(
                () -> name.getText().isBlank() || chosen.get() == null,
                name.textProperty(),
                chosen));
    dialog.addCancel("Cancel");
    return dialog
        .showAndWait()
        .filter(create::equals)
        .map(button -> chosen.get().withName(name.getText().strip()));
  }

  private static final class SampleCell extends ListCell<Project> {
    @Override
    protected void updateItem(@Nullable Project sample, boolean empty) {
      super.updateItem(sample, empty);
      if (sample == null || empty) {
        setGraphic(null);
        return;
      }
      Design design = sample.design();
      Label summary =
          new Label(
              String.join(
                  " · ",
                  Summaries.element(design),
                  Summaries.array(design),
                  Summaries.beams(design),
                  Summaries.method(design)
                      + (design.beams().fixedHalfWidthDeg().isEmpty() ? "" : " · published mask")));
      summary.getStyleClass().add("hint");
      VBox lines = new VBox(2, new Label(sample.name()), summary);
      lines.setAlignment(Pos.CENTER_LEFT);
      setGraphic(lines);
    }
  }
}
