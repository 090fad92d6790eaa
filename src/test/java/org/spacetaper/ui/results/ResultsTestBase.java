package org.spacetaper.ui.results;

import java.util.Comparator;
import java.util.List;
import javafx.scene.control.TabPane;
import org.spacetaper.plot.Plot;
import org.spacetaper.plot.Series;
import org.spacetaper.ui.WindowTestBase;
import org.spacetaper.ui.chart.PlotView;

/** Reads the charts and tables of the results pane. */
abstract class ResultsTestBase extends WindowTestBase {
  final List<List<String>> rows(String table) {
    FigureTable found = find(table, FigureTable.class);
    return fromFx(() -> List.copyOf(found.getItems()));
  }

  final List<String> seriesNames() {
    return plots().stream()
        .flatMap(plot -> plot.layers(Series.class).stream())
        .map(Series::name)
        .toList();
  }

  final List<Plot> plots() {
    return views().stream().map(PlotView::plot).toList();
  }

  /** The charts of the page in view, from left to right. */
  final List<PlotView> views() {
    TabPane pages = (TabPane) stage.getScene().lookup(".chart-pages");
    return pages.getSelectionModel().getSelectedItem().getContent().lookupAll(".plot-view").stream()
        .map(PlotView.class::cast)
        .sorted(Comparator.comparingDouble(PlotView::getLayoutX))
        .toList();
  }
}
