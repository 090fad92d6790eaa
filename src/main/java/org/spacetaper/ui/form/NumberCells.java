package org.spacetaper.ui.form;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.spacetaper.plot.BasisNotes;
import org.spacetaper.ui.common.FieldEditor;

/** Numbers side by side, whose text is that of a list. */
final class NumberCells extends HBox {
  private final List<CustomTextField> cells = new ArrayList<>();
  private final Runnable typed;
  private final Runnable entered;
  private boolean updating;

  NumberCells(Runnable typed, Runnable entered) {
    super(4);
    this.typed = typed;
    this.entered = entered;
    setAlignment(Pos.CENTER_LEFT);
    // Going on to the next cell does not finish the value.
    focusWithinProperty()
        .subscribe(
            (was, is) -> {
              if (!is) {
                entered.run();
              }
            });
  }

  void addCell(String id, String prompt) {
    CustomTextField cell = new CustomTextField();
    cell.setId(id);
    cell.setPromptText(prompt);
    cell.setAccessibleText(prompt);
    cell.getStyleClass().add(FieldEditor.CELL);
    cell.setPrefWidth(40);
    cell.setMaxWidth(Double.MAX_VALUE);
    Label unit = new Label();
    unit.getStyleClass().add(Styles.TEXT_MUTED);
    cell.setRight(unit);
    cell.setOnAction(event -> entered.run());
    cell.textProperty()
        .subscribe(
            (was, is) -> {
              if (!updating) {
                typed.run();
              }
            });
    setHgrow(cell, Priority.ALWAYS);
    cells.add(cell);
    getChildren().add(cell);
  }

  List<String> texts() {
    return cells.stream().map(cell -> cell.getText().strip()).toList();
  }

  /** Cells beyond the texts are emptied; texts beyond the cells stay in the last one. */
  void show(String text, List<String> symbols) {
    String[] parts = text.split(";", cells.size());
    updating = true;
    for (int n = 0; n < cells.size(); n++) {
      String part = n < parts.length ? BasisNotes.minus(parts[n].strip()) : "";
      if (!part.equals(cells.get(n).getText())) {
        cells.get(n).setText(part);
      }
      ((Label) cells.get(n).getRight()).setText(symbols.get(n));
    }
    updating = false;
  }
}
