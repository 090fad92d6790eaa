package org.spacetaper.ui.chart;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.geometry.Pos;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import org.spacetaper.plot.FigurePainter;
import org.spacetaper.plot.Layer;
import org.spacetaper.plot.Series;

/** A chart's legend. A click on an entry hides its layers, or shows them again. */
final class Legend extends FlowPane {
  private static final double SYMBOL_HEIGHT = 12;

  private final Set<String> hidden = new HashSet<>();
  private final Runnable toggled;
  private List<List<Object>> looks = List.of();

  Legend(Runnable toggled) {
    super(9, 0);
    this.toggled = toggled;
    setAlignment(Pos.CENTER);
  }

  /** The entries that the user has switched off. */
  Set<String> hidden() {
    return hidden;
  }

  /** Replaces only the entries that look different, so that live data cause little layout. */
  void show(List<Layer> entries, boolean dark) {
    hidden.retainAll(entries.stream().map(Layer::legend).toList());
    List<List<Object>> newLooks =
        entries.stream().map(layer -> List.<Object>of(dark, look(layer))).toList();
    for (int i = 0; i < entries.size(); i++) {
      if (i >= looks.size()) {
        getChildren().add(entry(entries.get(i), dark));
      } else if (!newLooks.get(i).equals(looks.get(i))) {
        getChildren().set(i, entry(entries.get(i), dark));
      }
    }
    getChildren().remove(entries.size(), getChildren().size());
    looks = newLooks;
  }

  private static List<Object> look(Layer layer) {
    return layer instanceof Series series
        ? List.of(series.legend(), series.form(), series.pen().ink(), series.pen().dashed())
        : List.of(layer.legend(), layer.getClass());
  }

  private Label entry(Layer layer, boolean dark) {
    Canvas symbol = new Canvas(FigurePainter.SYMBOL_WIDTH, SYMBOL_HEIGHT);
    FigurePainter.symbol(layer, 0, SYMBOL_HEIGHT / 2, new CanvasSurface(symbol, dark));
    String name = layer.legend();
    Label label = new Label(name, symbol);
    label.getStyleClass().add("legend-entry");
    label.setMaxWidth(300);
    label.setGraphicTextGap(3);
    label.setMnemonicParsing(false);
    Runnable fade = () -> label.setOpacity(hidden.contains(name) ? 0.4 : 1);
    fade.run();
    label.setOnMouseClicked(
        event -> {
          if (!hidden.remove(name)) {
            hidden.add(name);
          }
          fade.run();
          toggled.run();
        });
    return label;
  }
}
