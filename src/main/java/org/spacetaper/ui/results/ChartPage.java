package org.spacetaper.ui.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.RowConstraints;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.ScanSweep;
import org.spacetaper.plot.AngleAxis;
import org.spacetaper.ui.chart.PlotView;
import org.spacetaper.ui.common.Controls;
import org.spacetaper.ui.common.Dialogs;
import org.spacetaper.ui.common.LatestOnly;
import org.spacetaper.ui.results.Chart.Panel;
import org.spacetaper.ui.session.Session;
import org.spacetaper.ui.session.Shown;

/** Some charts in a row or, side by side, in a row each. Slow plots are made off the FX thread. */
final class ChartPage extends StackPane {
  private static final double LEAST_WIDTH = 300;
  private static final double LEAST_HEIGHT = 230;
  private static final double LEAST_SINGLE_HEIGHT = 170;

  private final Session session;
  private final List<Chart> charts;
  private final Map<PlotView, ZoneTool> zoneTools = new HashMap<>();
  private final GridPane grid = new GridPane();
  private final List<PlotView> views = new ArrayList<>();
  private final Label notice = Controls.paragraph("", "badge", "page-notice");
  private final PauseTransition patience = new PauseTransition(Duration.millis(250));
  private final LatestOnly worker = new LatestOnly();
  private List<Integer> shape = List.of();
  private int asked;

  /** Only the worker, which does one job at a time, touches this. */
  private final Map<Evaluation, ScanSweep> sweeps = new HashMap<>();

  ChartPage(Session session, List<Chart> charts) {
    this.session = session;
    this.charts = charts;
    ScrollPane scroller = new ScrollPane(grid);
    scroller.setFitToWidth(true);
    scroller.setFitToHeight(true);
    // A scroll pane keeps a picture of its viewport, which live charts would have to redraw twice.
    scroller
        .skinProperty()
        .subscribe(
            (before, after) ->
                scroller.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
    notice.setVisible(false);
    setAlignment(Pos.CENTER);
    getChildren().addAll(scroller, notice);
    patience.setOnFinished(event -> announce("Updating…"));
  }

  void show(Showing showing, boolean sideBySide) {
    int request = ++asked;
    if (charts.stream().allMatch(chart -> chart.isQuick(showing))) {
      // The way through the worker would often cost a drag one more frame.
      worker.cancel();
      patience.stop();
      fill(rows(showing, sideBySide, ScanSweep::of), showing.angles());
      return;
    }
    patience.play();
    worker.follow(
        control -> rows(showing, sideBySide, rememberedSweeps(showing)),
        rows -> {
          patience.stop();
          if (request != asked) {
            patience.play();
          }
          fill(rows, showing.angles());
        },
        failure -> {
          patience.stop();
          announce("These charts cannot be drawn. " + Dialogs.describe(failure));
        });
  }

  /** Fades the charts, whose figures are no longer current, behind a notice. */
  private void announce(String text) {
    notice.setText(text);
    notice.setVisible(true);
    grid.setOpacity(0.3);
  }

  private Function<Evaluation, ScanSweep> rememberedSweeps(Showing showing) {
    sweeps.keySet().retainAll(showing.results().stream().map(Shown::evaluation).toList());
    return design -> sweeps.computeIfAbsent(design, ScanSweep::of);
  }

  private List<List<Panel>> rows(
      Showing showing, boolean sideBySide, Function<Evaluation, ScanSweep> sweep) {
    List<List<Panel>> rows =
        charts.stream().map(chart -> chart.panels(showing, sideBySide, sweep)).toList();
    return rows.stream().allMatch(row -> row.size() == 1)
        ? List.of(rows.stream().map(row -> row.get(0)).toList())
        : rows;
  }

  private void fill(List<List<Panel>> rows, AngleAxis angles) {
    List<Integer> needed = rows.stream().map(List::size).toList();
    if (!needed.equals(shape)) {
      shape = needed;
      arrange();
    }
    List<Panel> panels = rows.stream().flatMap(List::stream).toList();
    for (int i = 0; i < panels.size(); i++) {
      views.get(i).show(panels.get(i).plot());
      views.get(i).setOutdated(panels.get(i).outdated());
      boolean farField = panels.get(i).chart() == Chart.FAR_FIELD;
      if (farField || zoneTools.containsKey(views.get(i))) {
        zoneTools
            .computeIfAbsent(views.get(i), view -> new ZoneTool(session, view))
            .offer(Optional.of(angles).filter(any -> farField));
      }
    }
    notice.setVisible(false);
    grid.setOpacity(1);
  }

  private void arrange() {
    int columns = Collections.max(shape);
    grid.getChildren().clear();
    grid.getColumnConstraints().clear();
    grid.getRowConstraints().clear();
    for (int column = 0; column < columns; column++) {
      ColumnConstraints share = new ColumnConstraints();
      boolean overview = shape.size() == 1 && charts.size() > 1 && charts.get(0) == Chart.FAR_FIELD;
      share.setPercentWidth(overview ? (column == 0 ? 60 : 40) : 100.0 / columns);
      grid.getColumnConstraints().add(share);
    }
    int used = 0;
    for (int row = 0; row < shape.size(); row++) {
      RowConstraints share = new RowConstraints();
      share.setPercentHeight(100.0 / shape.size());
      grid.getRowConstraints().add(share);
      for (int column = 0; column < shape.get(row); column++) {
        if (used == views.size()) {
          views.add(new PlotView());
        }
        grid.add(views.get(used++), column, row, columns / shape.get(row), 1);
      }
    }
    views.subList(used, views.size()).clear();
    zoneTools.keySet().retainAll(views);
    grid.setMinSize(
        columns * LEAST_WIDTH,
        shape.size() == 1 ? LEAST_SINGLE_HEIGHT : shape.size() * LEAST_HEIGHT);
  }
}
