package org.spacetaper.ui.chart;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import org.spacetaper.plot.AxesPainter;
import org.spacetaper.plot.Box;
import org.spacetaper.plot.Frame;
import org.spacetaper.plot.Plot;
import org.spacetaper.plot.Range;

/**
 * Polar plots, plans and maps, painted whole. The wheel moves a polar plot's floor, and zooms the
 * others about the cursor.
 */
class PaintedPlate extends Region implements Plate {
  private final Canvas canvas = new Canvas();
  private final Consumer<Boolean> zoomed;
  private Plot plot = Plot.empty("", "");
  private Frame frame = Frame.of(plot, new Box(0, 0, 1, 1));
  private UnaryOperator<Plot> zoom = UnaryOperator.identity();
  private boolean dark;

  PaintedPlate(Consumer<Boolean> zoomed) {
    this.zoomed = zoomed;
    canvas.setManaged(false);
    getChildren().add(canvas);
    setOnScroll(this::zoomBy);
  }

  @Override
  public Node node() {
    return this;
  }

  @Override
  public Canvas canvas() {
    return canvas;
  }

  @Override
  public void show(Plot newPlot, boolean onDark) {
    plot = newPlot;
    dark = onDark;
    requestLayout();
  }

  @Override
  public Frame frame() {
    return frame;
  }

  @Override
  public void resetZoom() {
    zoom = UnaryOperator.identity();
    zoomed.accept(false);
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    canvas.setWidth(getWidth());
    canvas.setHeight(getHeight());
    Box room = new Box(0, 0, getWidth(), getHeight());
    frame = AxesPainter.paint(inView(plot), room, CanvasSurface.cleared(canvas, dark));
  }

  /** The plot as the user has zoomed it. */
  Plot inView(Plot whole) {
    return zoom.apply(whole);
  }

  private void zoomBy(ScrollEvent event) {
    double factor = Math.pow(0.8, Math.signum(event.getDeltaY()));
    if (frame.isPolar()) {
      double depth = new Range(5, 120).clamp(frame.ys().span() * factor);
      zoom = p -> p.showing(p.xRange(), new Range(p.yRange().max() - depth, p.yRange().max()));
    } else {
      Range xs = about(frame.valueX(event.getX()), factor, frame.xs(), plot.xRange());
      Range ys = about(frame.valueY(event.getY()), factor, frame.ys(), plot.yRange());
      zoom = p -> p.showing(xs, ys);
    }
    zoomed.accept(true);
    requestLayout();
    event.consume();
  }

  private static Range about(double pivot, double factor, Range shown, Range whole) {
    double span = Math.min(whole.span(), Math.max(shown.span() * factor, whole.span() / 16));
    double from = pivot - shown.share(pivot) * span;
    double min = Math.max(whole.min(), Math.min(whole.max() - span, from));
    return new Range(min, min + span);
  }
}
