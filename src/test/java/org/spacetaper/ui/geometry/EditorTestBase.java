package org.spacetaper.ui.geometry;

import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.spacetaper.array.Layout;
import org.spacetaper.ui.WindowTestBase;

/** Operates the geometry editor in the whole window. */
abstract class EditorTestBase extends WindowTestBase {
  final void typeIntoCell(int row, int column, String text) {
    Node cell = fromFx(() -> cell(row, column));
    doubleClickOn(cell);
    await("the cell's field", () -> stage.getScene().getFocusOwner() instanceof TextField);
    write(text).push(KeyCode.ENTER);
    await("the field to close", () -> !(stage.getScene().getFocusOwner() instanceof TextField));
    awaitPulse();
  }

  final Node cell(int row, int column) {
    return editor().lookupAll(".table-cell").stream()
        .filter(
            node ->
                node instanceof TableCell<?, ?> cell
                    && cell.getIndex() == row
                    && cell.getParent().isVisible()
                    && cell.getTableView().getColumns().indexOf(cell.getTableColumn()) == column)
        .findFirst()
        .orElseThrow();
  }

  final void awaitStatus(String words) {
    await(words, () -> textOf("#editor-status").contains(words));
  }

  final void awaitLayout(Predicate<Layout> condition) {
    await("the layout", () -> condition.test(session.design().array().start()));
    awaitPulse();
  }

  final Layout working() {
    return project().design().array().start();
  }

  final GeometryEditor editor() {
    return (GeometryEditor) stage.getScene().lookup(".geometry-editor");
  }
}
