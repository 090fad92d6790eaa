package org.spacetaper.ui.exporting;

import java.util.Optional;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import javafx.scene.transform.Rotate;
import org.spacetaper.formats.cad.Drawing;
import org.spacetaper.formats.cad.DrawingSvg;
import org.spacetaper.formats.cad.Outline;
import org.spacetaper.support.Numbers;

/** Shows a drawing to scale. It fits the view, or scrolls where its text would get too small. */
final class DrawingView extends ScrollPane {
  private static final double SMALLEST_TEXT_PIXELS = 5;
  private static final double CAPITALS_PER_EM = 0.72;
  private static final String INK = "-color-fg-default";

  private final Group sheet = new Group();
  private Optional<Drawing> drawing = Optional.empty();
  private double scale = 1;

  DrawingView() {
    setId("export-drawing");
    setContent(new StackPane(sheet));
    setFitToWidth(true);
    setFitToHeight(true);
    setPannable(true);
    setVbarPolicy(ScrollBarPolicy.NEVER);
    layoutBoundsProperty().subscribe(this::redraw);
  }

  void show(Drawing next) {
    drawing = Optional.of(next);
    redraw();
  }

  private void redraw() {
    drawing.ifPresent(
        shown -> {
          Outline.Rectangle extent = shown.extent();
          double across =
              Math.max(getWidth() / extent.width(), SMALLEST_TEXT_PIXELS / shown.textHeight());
          scale = Math.min(across, getHeight() / extent.height());
          sheet
              .getChildren()
              .setAll(
                  shown.figures().stream()
                      .map(figure -> node(figure, shown.textHeight()))
                      .toList());
        });
  }

  private Node node(Drawing.Figure figure, double textHeight) {
    String colour =
        figure.layer() == Drawing.Layer.DIMENSIONS ? INK : DrawingSvg.colour(figure.layer());
    if (figure instanceof Drawing.Line line) {
      return styled(
          new Line(line.x1() * scale, -line.y1() * scale, line.x2() * scale, -line.y2() * scale),
          "-fx-stroke: "
              + colour
              + "; -fx-stroke-width: "
              + (line.layer() == Drawing.Layer.WIRE ? 2 : 0.6));
    }
    if (figure instanceof Drawing.Label label) {
      return styled(
          text(label),
          "-fx-fill: "
              + colour
              + "; -fx-font-size: "
              + Numbers.fixed(fontSize(textHeight), 2)
              + "px");
    }
    Node filled =
        figure instanceof Drawing.Shape shape
            ? outline(shape.outline())
            : dot((Drawing.Mark) figure);
    return styled(filled, "-fx-fill: " + colour);
  }

  private Node dot(Drawing.Mark mark) {
    return new Circle(mark.x() * scale, -mark.y() * scale, 3);
  }

  private Node outline(Outline outline) {
    if (outline instanceof Outline.Rectangle r) {
      return new Rectangle(
          r.minX() * scale, -r.maxY() * scale, r.width() * scale, r.height() * scale);
    }
    Outline.Circle circle = (Outline.Circle) outline;
    return new Circle(
        circle.x() * scale, -circle.y() * scale, Math.max(1.2, circle.radius() * scale));
  }

  private Text text(Drawing.Label label) {
    Text text = new Text(label.x() * scale, -label.y() * scale, label.text());
    if (label.anchor() == Drawing.Anchor.UPWARD) {
      text.getTransforms().add(new Rotate(-90, text.getX(), text.getY()));
    } else if (label.anchor() == Drawing.Anchor.CENTRE) {
      text.translateXProperty()
          .bind(text.layoutBoundsProperty().map(bounds -> -bounds.getWidth() / 2));
    }
    return text;
  }

  private double fontSize(double textHeight) {
    return Math.max(1, textHeight * scale / CAPITALS_PER_EM);
  }

  private static Node styled(Node node, String style) {
    node.setStyle(style);
    return node;
  }
}
