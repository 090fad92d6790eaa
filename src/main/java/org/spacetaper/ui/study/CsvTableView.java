package org.spacetaper.ui.study;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.ObservableList;
import javafx.scene.control.Button;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.kordamp.ikonli.fontawesome5.FontAwesomeSolid;
import org.kordamp.ikonli.javafx.FontIcon;
import org.spacetaper.formats.text.CsvText;
import org.spacetaper.plot.BasisNotes;
import org.spacetaper.ui.common.Controls;
import org.spacetaper.ui.common.FileDialogs;
import org.spacetaper.ui.session.Session;

/**
 * A table of text that can be saved as CSV. Scripts read that file, so it keeps the order and the
 * headings with which the columns were added, however they are shown.
 */
final class CsvTableView<T> extends TableView<T> {
  private final Map<TableColumn<T, String>, Function<T, String>> columns = new LinkedHashMap<>();

  CsvTableView(ObservableList<T> rows, String whileEmpty) {
    super(rows);
    setPlaceholder(Controls.paragraph(whileEmpty, Styles.TEXT_MUTED));
    setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
    setFixedCellSize(26);
    getStyleClass().addAll(Styles.STRIPED, Styles.DENSE);
  }

  TableColumn<T, String> addText(String heading, double width, Function<T, String> text) {
    return column(heading, width, text);
  }

  /** A column of numbers, whose unit stands in the heading. */
  TableColumn<T, String> addNumber(String heading, double width, Function<T, String> text) {
    TableColumn<T, String> column = column(heading, width, text);
    column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
    return column;
  }

  /** A column of numbers that is shown and saved only while some row has use for it. */
  TableColumn<T, String> addNumber(
      String heading, double width, Function<T, String> text, Predicate<T> usedBy) {
    TableColumn<T, String> column = addNumber(heading, width, text);
    column
        .visibleProperty()
        .bind(
            Bindings.createBooleanBinding(() -> getItems().stream().anyMatch(usedBy), getItems()));
    return column;
  }

  /** Shows a column at this place and under this heading. */
  void show(TableColumn<T, String> column, int place, String heading) {
    getColumns().remove(column);
    getColumns().add(place, column);
    column.setText(heading);
  }

  Button saveButton(Session session, String fileName) {
    Button save = new Button("Save table…", new FontIcon(FontAwesomeSolid.FILE_CSV));
    save.setId("save-" + fileName);
    save.setMinWidth(USE_PREF_SIZE);
    save.disableProperty().bind(Bindings.isEmpty(getItems()));
    save.setOnAction(event -> FileDialogs.saveTable(session.window(), fileName, csv()));
    return save;
  }

  private String csv() {
    List<TableColumn<T, String>> saved =
        columns.keySet().stream()
            .filter(column -> column.isVisible() || !column.visibleProperty().isBound())
            .toList();
    CsvText csv =
        new CsvText(saved.stream().map(column -> column.getUserData().toString()).toList());
    getItems()
        .forEach(
            row ->
                csv.row(
                    saved.stream()
                        .map(column -> Objects.requireNonNull(columns.get(column)).apply(row))
                        .toList()));
    return csv.toString();
  }

  private TableColumn<T, String> column(String heading, double width, Function<T, String> text) {
    TableColumn<T, String> column = new TableColumn<>(heading);
    column.setCellValueFactory(
        cell -> new ReadOnlyStringWrapper(BasisNotes.minus(text.apply(cell.getValue()))));
    column.setUserData(heading);
    column.setSortable(false);
    column.setReorderable(false);
    column.setPrefWidth(width);
    columns.put(column, text);
    getColumns().add(column);
    return column;
  }
}
