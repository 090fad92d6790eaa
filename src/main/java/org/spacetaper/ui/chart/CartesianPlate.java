package org.spacetaper.ui.chart;

import io.fair_acc.chartfx.XYChart;
import io.fair_acc.chartfx.plugins.Zoomer;
import io.fair_acc.dataset.events.ChartBits;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import org.spacetaper.plot.AxesPainter;
import org.spacetaper.plot.Box;
import org.spacetaper.plot.Frame;
import org.spacetaper.plot.Ink;
import org.spacetaper.plot.LayerPainter;
import org.spacetaper.plot.Plot;
import org.spacetaper.plot.Surface;

/**
 * ChartFX gives the axes, zooming, panning and the one redraw per pulse. The data come from the
 * painter that also writes SVG, so no point is dropped and no data set can be empty.
 */
final class CartesianPlate implements Plate {
  private final TickedAxis x = new TickedAxis(AxesPainter.TICK_ROOM_X);
  private final TickedAxis y = new TickedAxis(AxesPainter.TICK_ROOM_Y);
  private final Zoomer zoomer = new Zoomer();
  private final XYChart chart;
  private Plot plot = Plot.empty("", "");
  private boolean dark;

  /** Reports after each redraw whether the user has zoomed or panned. */
  CartesianPlate(Consumer<Boolean> zoomed) {
    chart =
        new XYChart(x, y) {
          @Override
          protected void redrawCanvas() {
            Surface surface = CanvasSurface.cleared(getCanvas(), dark);
            paintGrid(surface);
            LayerPainter.paint(plot, frame(), surface);
            zoomed.accept(isZoomed());
          }
        };
    chart.getRenderers().clear();
    chart.setAnimated(false);
    chart.setLegendVisible(false);
    chart.getTitleLabel().setVisible(false);
    chart.getCanvas().setCache(false);
    chart.getMenuPane().setTriggerDistance(0);
    zoomer.setAddButtonsToToolBar(false);
    zoomer.setSliderVisible(false);
    chart.getPlugins().add(zoomer);
  }

  @Override
  public Node node() {
    return chart;
  }

  @Override
  public Canvas canvas() {
    return chart.getCanvas();
  }

  @Override
  public void show(Plot newPlot, boolean onDark) {
    boolean follow = !isZoomed();
    plot = newPlot;
    dark = onDark;
    x.show(plot.x(), plot.xRange(), follow);
    y.show(plot.y(), plot.yRange(), follow);
    chart.fireInvalidated(ChartBits.ChartCanvas);
  }

  @Override
  public Frame frame() {
    Box box = new Box(0, 0, canvas().getWidth(), canvas().getHeight());
    return new Frame(Plot.Projection.CARTESIAN, x.shown(), y.shown(), box);
  }

  @Override
  public void resetZoom() {
    zoomer.clear();
    x.showWhole();
    y.showWhole();
  }

  /** Thin rectangles, which cost a fraction of the patterned lines of ChartFX's own grid. */
  private void paintGrid(Surface surface) {
    Frame frame = frame();
    Box box = frame.box();
    for (double tick : x.ticks(box.width())) {
      surface.fill(
          new Box(Math.min(Math.floor(frame.pixelX(tick, 0)), box.width() - 1), 0, 1, box.height()),
          Ink.GRID,
          1);
    }
    for (double tick : y.ticks(box.height())) {
      surface.fill(
          new Box(0, Math.min(Math.floor(frame.pixelY(0, tick)), box.height() - 1), box.width(), 1),
          Ink.GRID,
          1);
    }
  }

  private boolean isZoomed() {
    return x.isMoved() || y.isMoved();
  }
}
