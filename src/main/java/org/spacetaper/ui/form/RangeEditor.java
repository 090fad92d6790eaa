package org.spacetaper.ui.form;

import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.layout.Region;
import org.spacetaper.ui.common.FieldEditor;

/** The two ends of a band or of a tuning range. */
final class RangeEditor implements FieldEditor {
  private final NumberCells cells;

  RangeEditor(String key, Events events) {
    cells = new NumberCells(() -> events.typed().accept(text()), events.entered());
    String id = key.replace('.', '-');
    cells.addCell(id + "-from", "from");
    cells.addCell(id + "-to", "to");
  }

  static boolean serves(String key) {
    return key.equals("spec.bandHz") || key.startsWith("method.tune.");
  }

  @Override
  public Region node() {
    return cells;
  }

  @Override
  public void show(String text, String symbol) {
    // A list of one number does not tell which end it is.
    boolean upperOnly = !text.isBlank() && !text.contains(";") && cells.texts().get(0).isEmpty();
    cells.show((upperOnly ? ";" : "") + text, List.of(symbol, symbol));
  }

  private String text() {
    return cells.texts().stream().filter(end -> !end.isEmpty()).collect(Collectors.joining("; "));
  }
}
