package org.spacetaper.ui.common;

import java.util.Map;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** A live log, which follows its end unless a line is selected. */
public final class LogView extends ListView<String> {
  public LogView(ObservableList<String> lines) {
    super(lines);
    getStyleClass().addAll("monospace", "log-view");
    setFixedCellSize(18);
    setPlaceholder(new Label("An external solver's output appears here."));
    MenuItem copy = new MenuItem("Copy all");
    copy.setOnAction(
        event ->
            Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, String.join("\n", lines))));
    MenuItem follow = new MenuItem("Follow the end");
    follow.setOnAction(event -> getSelectionModel().clearSelection());
    setContextMenu(new ContextMenu(copy, follow));
    lines.addListener(
        (ListChangeListener<String>)
            change -> {
              if (getSelectionModel().isEmpty() && !lines.isEmpty()) {
                scrollTo(lines.size() - 1);
              }
            });
  }
}
