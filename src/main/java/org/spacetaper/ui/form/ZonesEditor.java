package org.spacetaper.ui.form;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.fontawesome5.FontAwesomeSolid;
import org.kordamp.ikonli.javafx.FontIcon;
import org.spacetaper.ui.common.Controls;
import org.spacetaper.ui.common.FieldEditor;

/** The quiet zones, in a row each. */
final class ZonesEditor implements FieldEditor {
  private static final List<String> SYMBOLS = List.of("°", "°", "dB");
  private static final String NEW_ZONE = "60; 90; -20";

  private final Events events;
  private final List<NumberCells> zones = new ArrayList<>();
  private final VBox rows = new VBox(4);
  private final VBox node;

  ZonesEditor(Events events) {
    this.events = events;
    Button add = new Button("Add a zone", new FontIcon(FontAwesomeSolid.PLUS));
    add.setId("add-zone");
    add.getStyleClass().addAll(Styles.FLAT, Styles.ACCENT);
    add.setOnAction(
        event -> replace(Stream.concat(lines().stream(), Stream.of(NEW_ZONE)).toList()));
    HBox footer = new HBox(4, add, Controls.paragraph("or draw it on the far field", "hint"));
    footer.setAlignment(Pos.CENTER_LEFT);
    node = new VBox(2, rows, footer);
  }

  @Override
  public Region node() {
    return node;
  }

  @Override
  public void show(String text, String symbol) {
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    while (zones.size() < lines.size()) {
      addRow();
    }
    zones.subList(lines.size(), zones.size()).clear();
    for (int n = 0; n < lines.size(); n++) {
      zones.get(n).show(lines.get(n), SYMBOLS);
    }
    // Last, since a row that loses the focus has the form show its text again.
    rows.getChildren().remove(lines.size(), rows.getChildren().size());
  }

  private void addRow() {
    int index = zones.size();
    String id = "zone-" + (index + 1);
    NumberCells row =
        new NumberCells(() -> events.typed().accept(String.join("\n", lines())), events.entered());
    row.addCell(id + "-from", "from");
    row.addCell(id + "-to", "to");
    row.addCell(id + "-level", "below");
    Button remove =
        Controls.iconButton(
            FontAwesomeSolid.TIMES,
            "Remove this zone",
            () -> {
              List<String> kept = new ArrayList<>(lines());
              kept.remove(index);
              replace(kept);
            });
    remove.setId(id + "-remove");
    remove.setFocusTraversable(false);
    row.getChildren().add(remove);
    zones.add(row);
    rows.getChildren().add(row);
  }

  private void replace(List<String> lines) {
    events.typed().accept(String.join("\n", lines));
    events.entered().run();
  }

  private List<String> lines() {
    return zones.stream()
        .map(row -> String.join("; ", row.texts()).replaceAll("(?i)\\s*(°|dB)", ""))
        .toList();
  }
}
