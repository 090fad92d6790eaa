package org.spacetaper.ui.chart;

import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import org.spacetaper.plot.Frame;
import org.spacetaper.plot.Plot;

/** The part of a chart that holds axes and data. It redraws at most once per pulse. */
interface Plate {
  Node node();

  /** The canvas to whose pixels {@link #frame} maps. */
  Canvas canvas();

  /** Keeps the user's zoom. */
  void show(Plot plot, boolean dark);

  /** The ranges in view and where they lie. */
  Frame frame();

  /** A plot as this plate shows it now. */
  default Plot asShown(Plot plot) {
    return plot.showing(frame().xs(), frame().ys());
  }

  void resetZoom();
}
