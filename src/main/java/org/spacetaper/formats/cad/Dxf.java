package org.spacetaper.formats.cad;

/** Writes a drawing as an AutoCAD 2000 DXF in millimetres. */
public final class Dxf {
  private static final int CLOSED = 1;

  private final DxfTags tags;
  private final String owner;
  private final double textHeight;

  private Dxf(DxfTags tags, String owner, double textHeight) {
    this.tags = tags;
    this.owner = owner;
    this.textHeight = textHeight;
  }

  public static String text(Drawing drawing) {
    return DxfSkeleton.around(
        drawing,
        (tags, owner) ->
            drawing.figures().forEach(new Dxf(tags, owner, drawing.textHeight())::add));
  }

  private void add(Drawing.Figure figure) {
    if (figure instanceof Drawing.Shape shape) {
      if (shape.outline() instanceof Outline.Rectangle rectangle) {
        entity("LWPOLYLINE", "AcDbPolyline", figure).add(90, 4).add(70, CLOSED);
        rectangle.corners().forEach(corner -> tags.flat(10, corner.x(), corner.y()));
      } else if (shape.outline() instanceof Outline.Circle circle) {
        entity("CIRCLE", "AcDbCircle", figure)
            .point(10, circle.x(), circle.y())
            .real(40, circle.radius());
      }
    } else if (figure instanceof Drawing.Line line) {
      entity("LINE", "AcDbLine", figure)
          .point(10, line.x1(), line.y1())
          .point(11, line.x2(), line.y2());
    } else if (figure instanceof Drawing.Mark mark) {
      entity("POINT", "AcDbPoint", figure).point(10, mark.x(), mark.y());
    } else if (figure instanceof Drawing.Label label) {
      entity("TEXT", "AcDbText", figure)
          .point(10, label.x(), label.y())
          .real(40, textHeight)
          .add(1, escape(label.text()))
          .real(50, label.anchor() == Drawing.Anchor.UPWARD ? 90 : 0)
          .add(72, label.anchor() == Drawing.Anchor.CENTRE ? 1 : 0)
          .point(11, label.x(), label.y())
          .add(100, "AcDbText");
    }
  }

  private DxfTags entity(String type, String subclass, Drawing.Figure figure) {
    return tags.object(type, tags.newHandle(), owner)
        .add(100, "AcDbEntity")
        .add(8, figure.layer().name())
        .add(100, subclass);
  }

  /** Percent signs, carets and backslashes would start control codes. */
  private static String escape(String text) {
    return Escapes.ascii(
        text,
        "%^\\",
        c ->
            switch (c) {
              case '%' -> text.contains("%%") ? "%%%" : "%";
              case '^' -> "^ ";
              default -> Character.isBmpCodePoint(c) ? "\\U+" + Escapes.hex(c, 4) : "?";
            });
  }
}
