package org.spacetaper.ui.chart;

import java.util.function.Consumer;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import org.spacetaper.plot.PatternSolid;
import org.spacetaper.plot.Plot;
import org.spacetaper.plot.Viewpoint;

/** A solid, which a drag turns and the wheel enlarges. */
final class TurnedPlate extends PaintedPlate {
  private static final double DEGREES_PER_PIXEL = 0.5;

  private final Consumer<Boolean> turned;
  private Viewpoint viewpoint = Viewpoint.USUAL;
  private Point2D held = Point2D.ZERO;

  TurnedPlate(Consumer<Boolean> turned) {
    super(turned);
    this.turned = turned;
    setCursor(Cursor.OPEN_HAND);
    setOnMousePressed(event -> held = new Point2D(event.getX(), event.getY()));
    setOnMouseDragged(this::turn);
    setOnScroll(
        event -> {
          lookFrom(viewpoint.zoomed(Math.pow(1.15, Math.signum(event.getDeltaY()))));
          event.consume();
        });
  }

  @Override
  public Plot asShown(Plot plot) {
    return plot.mapped(PatternSolid.class, solid -> solid.seenFrom(viewpoint));
  }

  @Override
  Plot inView(Plot plot) {
    return asShown(plot);
  }

  @Override
  public void resetZoom() {
    lookFrom(Viewpoint.USUAL);
  }

  private void turn(MouseEvent event) {
    Point2D now = new Point2D(event.getX(), event.getY());
    Point2D by = now.subtract(held).multiply(DEGREES_PER_PIXEL);
    held = now;
    lookFrom(viewpoint.moved(-by.getX(), by.getY()));
  }

  private void lookFrom(Viewpoint other) {
    viewpoint = other;
    turned.accept(!other.equals(Viewpoint.USUAL));
    requestLayout();
  }
}
