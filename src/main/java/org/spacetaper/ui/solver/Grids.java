package org.spacetaper.ui.solver;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.spacetaper.plot.BasisNotes;

/** Small tables of figures that need no scrolling or sorting. */
final class Grids {
  private Grids() {}

  /** Replaces a grid's content. The first row is its heading, and the first column its names. */
  static GridPane fill(GridPane grid, List<List<String>> rows) {
    grid.getChildren().clear();
    grid.setHgap(28);
    grid.setVgap(4);
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        Label cell = new Label(BasisNotes.minus(rows.get(row).get(column)));
        cell.setMinWidth(Region.USE_PREF_SIZE);
        if (row == 0) {
          cell.getStyleClass().add(Styles.TEXT_BOLD);
        }
        GridPane.setHalignment(cell, column == 0 ? HPos.LEFT : HPos.RIGHT);
        grid.add(cell, column, row);
      }
    }
    return grid;
  }
}
