package org.spacetaper.ui.results;

import java.util.Set;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.spacetaper.analysis.BeamRows;
import org.spacetaper.plot.BasisNotes;
import org.spacetaper.ui.common.Controls;

/** The figures of each beam, under a line that says what they rest on. */
final class BeamsPage extends VBox {
  private final Label note = Controls.paragraph("", "hint", "table-note");
  private final FigureTable table = new FigureTable("beam-figures", Set.of());

  BeamsPage() {
    setVgrow(table, Priority.ALWAYS);
    getChildren().addAll(note, table);
  }

  void show(Showing showing) {
    note.setText(
        BasisNotes.sentence(
                showing.results().get(0).label() + ": " + BasisNotes.basis(showing.subject()))
            + (showing.subject().layout().isPlanar()
                ? " "
                : " Angles from " + showing.angles().origin() + ". ")
            + BeamRows.key(showing.subject()));
    table.show(FigureRows.beams(showing));
  }
}
