package org.spacetaper.ui.geometry;

import java.util.OptionalInt;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import org.spacetaper.plot.Surface;
import org.spacetaper.ui.chart.CanvasSurface;
import org.spacetaper.ui.chart.Paper;

/** The drawing of the array. It zooms and pans by itself, and reports what is done to elements. */
final class ArrayCanvas extends Region {
  private static final double GRIP_PIXELS = 4;

  /** Receives the mouse's gestures. Each drag ends with {@link #dropped}. */
  interface Gestures {
    void selected(int element);

    void dragged(int element, double targetWl);

    void dropped();
  }

  private final Canvas canvas = new Canvas();
  private final ObservableValue<Boolean> dark = Paper.isDark(this);
  private final Gestures gestures;
  private Sketch sketch;
  private Viewport view = new Viewport(0, 1);
  private boolean fitting = true;
  private int held = -1;
  private double gripWl;
  private double lastX;

  ArrayCanvas(Sketch first, Gestures gestures) {
    this.sketch = first;
    this.gestures = gestures;
    setId("array-canvas");
    getStyleClass().add("array-canvas");
    setAccessibleText("Drawing of the array");
    setFocusTraversable(true);
    canvas.setManaged(false);
    getChildren().add(canvas);
    dark.addListener((observed, before, now) -> requestLayout());
    setOnMouseMoved(
        event -> setCursor(elementAt(event).isPresent() ? Cursor.H_RESIZE : Cursor.DEFAULT));
    setOnMousePressed(this::press);
    setOnMouseDragged(this::drag);
    setOnMouseReleased(event -> release());
    setOnScroll(this::scroll);
  }

  /** Draws at the next pulse. */
  void show(Sketch next) {
    boolean chosen = next.selected() >= 0 && next.selected() != sketch.selected();
    sketch = next;
    if (chosen) {
      reveal(next.selected());
    }
    requestLayout();
  }

  /** Shows the whole array, also as it changes, until the user zooms or pans. */
  void fit() {
    fitting = true;
    view = bestFit();
    requestLayout();
  }

  /** Zooms about the selected element, or else the middle. */
  void zoom(double factor) {
    int selected = sketch.selected();
    look(view.zoomed(factor, selected < 0 ? view.centreWl() : sketch.layout().position(selected)));
  }

  /** Pans to an element that is out of view. */
  private void reveal(int element) {
    double position = sketch.layout().position(element);
    if (!fitting && held < 0 && Math.abs(view.pixel(position, 0)) > getWidth() / 2) {
      look(new Viewport(position, view.pixelsPerWl()));
    }
  }

  /** Ignores the rest of a drag. */
  void letGo() {
    held = -1;
    lastX = Double.NaN;
  }

  /** Where a position on the array axis lies on the screen. */
  Point2D onScreen(double positionWl) {
    return localToScreen(view.pixel(positionWl, getWidth()), SketchPainter.axisY(getHeight()));
  }

  @Override
  protected void layoutChildren() {
    boolean resized = canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight();
    canvas.setWidth(getWidth());
    canvas.setHeight(getHeight());
    if (getWidth() < 1) {
      return;
    }
    if (fitting
        && held < 0
        && (resized || !view.serves(bestFit(), sketch.extentWl(), getWidth()))) {
      view = bestFit();
    }
    Surface surface = CanvasSurface.cleared(canvas, dark.getValue());
    new SketchPainter(sketch, view, surface, getWidth(), getHeight()).paint();
  }

  private Viewport bestFit() {
    double room = Math.max(30, getHeight() - SketchPainter.TEXT_HEIGHT);
    return Viewport.fitting(sketch.extentWl(), sketch.heightWl(), getWidth(), room);
  }

  private void look(Viewport next) {
    fitting = false;
    view = next;
    requestLayout();
  }

  private void press(MouseEvent event) {
    requestFocus();
    if (held >= 0) {
      return;
    }
    lastX = event.getX();
    OptionalInt element =
        event.getButton() == MouseButton.PRIMARY ? elementAt(event) : OptionalInt.empty();
    if (element.isPresent()) {
      held = element.getAsInt();
      gripWl = positionAt(event.getX()) - sketch.layout().position(held);
      gestures.selected(held);
    } else if (event.getClickCount() == 2) {
      fit();
    }
  }

  private void drag(MouseEvent event) {
    if (Double.isNaN(lastX) || event.isStillSincePress()) {
      return;
    }
    if (held >= 0) {
      gestures.dragged(held, positionAt(event.getX()) - gripWl);
    } else {
      look(view.panned(event.getX() - lastX));
      lastX = event.getX();
    }
  }

  private void release() {
    letGo();
    gestures.dropped();
    requestLayout();
  }

  private void scroll(ScrollEvent event) {
    Viewport panned = view.panned(event.getDeltaX());
    look(panned.zoomed(Math.pow(1.005, event.getDeltaY()), positionAt(event.getX())));
    event.consume();
  }

  private OptionalInt elementAt(MouseEvent event) {
    double halfHeight = Math.max(16, sketch.heightWl() * view.pixelsPerWl() / 2);
    return Math.abs(event.getY() - SketchPainter.axisY(getHeight())) > halfHeight
        ? OptionalInt.empty()
        : sketch.elementAt(positionAt(event.getX()), GRIP_PIXELS / view.pixelsPerWl());
  }

  private double positionAt(double pixel) {
    return view.position(pixel, getWidth());
  }
}
