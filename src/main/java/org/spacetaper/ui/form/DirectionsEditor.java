package org.spacetaper.ui.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.spacetaper.array.Uv;
import org.spacetaper.plot.BasisNotes;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;
import org.spacetaper.ui.common.Controls;
import org.spacetaper.ui.common.FieldEditor;

/** The beams of a planar array, one on each line, as (u, v) or as azimuth and elevation. */
final class DirectionsEditor implements FieldEditor {
  private final Events events;
  private final TextArea area = new TextArea();
  private final RadioButton angles = new RadioButton("Azimuth; elevation (°)");
  private final VBox node;

  /** The exact form of each rounded line, so that editing one beam moves no other. */
  private final Map<String, String> exact = new HashMap<>();

  private String stored = "";
  private boolean pending;
  private boolean updating;

  DirectionsEditor(Events events) {
    this.events = events;
    RadioButton cosines = new RadioButton("u; v");
    cosines.setId("beams-as-uv");
    angles.setId("beams-as-angles");
    angles.setTooltip(
        Controls.tooltip(
            "Azimuth turns from broadside toward +x, and elevation from there toward +y."));
    new ToggleGroup().getToggles().addAll(cosines, angles);
    cosines.setSelected(true);
    area.setId("beam-directions");
    area.setPrefRowCount(5);
    area.setMinHeight(Region.USE_PREF_SIZE);
    area.getStyleClass().addAll("monospace", CELL);
    area.textProperty().subscribe((was, is) -> report());
    area.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER && event.isShortcutDown()) {
            events.entered().run();
          }
        });
    area.focusedProperty()
        .subscribe(
            (was, is) -> {
              if (!is) {
                events.entered().run();
              }
            });
    angles.selectedProperty().subscribe((was, is) -> switched());
    node = new VBox(6, new HBox(14, cosines, angles), area);
  }

  @Override
  public Region node() {
    return node;
  }

  @Override
  public void show(String text, String symbol) {
    // Text that the form could not apply comes back as it was reported.
    pending = pending && text.equals(stored) && !isValid(text);
    stored = text;
    if (!pending) {
      render();
    }
  }

  /** Numbers that were refused in one form were perhaps meant in the other. */
  private void switched() {
    if (pending) {
      report();
      events.entered().run();
    } else {
      render();
    }
  }

  private void report() {
    if (!updating) {
      String unit = angles.isSelected() ? TypedDirections.DEGREES : "";
      stored =
          area.getText()
              .lines()
              .filter(line -> !line.isBlank())
              .map(line -> exact.getOrDefault(line, line + unit))
              .collect(Collectors.joining("\n"));
      pending = true;
      events.typed().accept(stored);
    }
  }

  private void render() {
    exact.clear();
    String text =
        isValid(stored)
            ? TypedDirections.read(stored).stream()
                .map(this::line)
                .collect(Collectors.joining("\n"))
            : stored;
    updating = true;
    if (!text.equals(area.getText())) {
      area.setText(text);
    }
    updating = false;
  }

  private String line(Uv beam) {
    String line =
        angles.isSelected()
            ? rounded(beam.azimuthDeg(), 1e3) + "; " + rounded(beam.elevationDeg(), 1e3)
            : rounded(beam.u(), 1e5) + "; " + rounded(beam.v(), 1e5);
    exact.put(line, TypedDirections.write(List.of(beam)));
    return line;
  }

  private static String rounded(double value, double perUnit) {
    return BasisNotes.minus(Numbers.significant(Math.rint(value * perUnit) / perUnit + 0.0, 8));
  }

  private static boolean isValid(String text) {
    try {
      return !TypedDirections.read(text).isEmpty();
    } catch (InputException refusal) {
      return false;
    }
  }
}
