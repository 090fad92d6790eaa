package org.spacetaper.plot;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.commons.text.StringEscapeUtils;
import org.spacetaper.support.Numbers;

/** Writes a plot as SVG on white paper. It needs no display. */
public final class PlotSvg implements Surface {
  /** A raster with more cells than this is embedded as a picture, not drawn as squares. */
  private static final int MOST_SQUARES = 32 * 32;

  private final StringBuilder svg = new StringBuilder();

  private PlotSvg() {}

  /** One {@code svg} element: a file by itself, or part of a page. It defines no ids. */
  public static String of(Plot plot, int width, int height) {
    PlotSvg surface = new PlotSvg();
    FigurePainter.paint(plot, width, height, surface);
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\""
        + viewport(new Box(0, 0, width, height))
        + " font-family=\"Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\">\n<title>"
        + StringEscapeUtils.escapeXml10(plot.title())
        + "</title>\n"
        + surface.svg
        + "</svg>\n";
  }

  @Override
  public void line(double[] x, double[] y, int count, Pen pen) {
    svg.append("<polyline fill=\"none\"")
        .append(colour("stroke", pen.ink().onLight()))
        .append(number("stroke-width", pen.width()))
        .append(pen.dashed() ? " stroke-dasharray=\"5 4\"" : "");
    points(x, y, count);
  }

  @Override
  public void polygon(double[] x, double[] y, Ink ink, double opacity) {
    svg.append("<polygon")
        .append(colour("fill", ink.onLight()))
        .append(opacity < 1 ? number("fill-opacity", opacity) : "");
    points(x, y, x.length);
  }

  @Override
  public void disc(double x, double y, double radius, Ink ink) {
    svg.append("<circle")
        .append(number("cx", x) + number("cy", y) + number("r", radius))
        .append(colour("fill", ink.onLight()))
        .append("/>\n");
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, double size, Ink ink) {
    String side = anchor == Anchor.UPWARD ? "middle" : anchor.name().toLowerCase(Locale.ROOT);
    svg.append("<text")
        .append(number("x", x) + number("y", y + 0.35 * size) + number("font-size", size))
        .append(" text-anchor=\"" + side + "\"")
        .append(colour("fill", ink.onLight()));
    if (anchor == Anchor.UPWARD) {
      svg.append(" transform=\"rotate(-90 " + pixels(x) + " " + pixels(y) + ")\"");
    }
    svg.append('>').append(StringEscapeUtils.escapeXml10(text)).append("</text>\n");
  }

  @Override
  public void raster(int[][] rows, Box box) {
    int columns = rows[0].length;
    if (rows.length * columns > MOST_SQUARES) {
      svg.append("<image preserveAspectRatio=\"none\" style=\"image-rendering:pixelated\"")
          .append(place(box))
          .append(
              " href=\"data:image/png;base64,"
                  + png(filled(rows, BufferedImage.TYPE_INT_RGB))
                  + "\"/>\n");
      return;
    }
    double width = box.width() / columns;
    double height = box.height() / rows.length;
    svg.append("<g shape-rendering=\"crispEdges\">\n");
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < columns; column++) {
        Box cell = new Box(box.left() + column * width, box.top() + row * height, width, height);
        svg.append("<rect" + place(cell) + colour("fill", rows[row][column]) + "/>\n");
      }
    }
    svg.append("</g>\n");
  }

  @Override
  public void picture(int[][] rows, Box box) {
    svg.append("<image preserveAspectRatio=\"none\"")
        .append(place(box))
        .append(" href=\"data:image/png;base64," + png(translucent(rows)) + "\"/>\n");
  }

  /** A nested viewport clips without an id, which could clash with another figure's in a page. */
  @Override
  public void clipped(Box box, Runnable painting) {
    svg.append("<svg overflow=\"hidden\"").append(viewport(box)).append(">\n");
    painting.run();
    svg.append("</svg>\n");
  }

  private void points(double[] x, double[] y, int count) {
    svg.append(
        IntStream.range(0, count)
            .mapToObj(i -> pixels(x[i]) + "," + pixels(y[i]))
            .collect(Collectors.joining(" ", " points=\"", "\"/>\n")));
  }

  /** With a palette where one holds its colours, which makes the file several times smaller. */
  private static BufferedImage translucent(int[][] rows) {
    int[] palette = Arrays.stream(rows).flatMapToInt(Arrays::stream).distinct().sorted().toArray();
    if (palette.length > 256) {
      return filled(rows, BufferedImage.TYPE_INT_ARGB);
    }
    BufferedImage image =
        new BufferedImage(
            rows[0].length,
            rows.length,
            BufferedImage.TYPE_BYTE_INDEXED,
            new IndexColorModel(8, palette.length, palette, 0, true, -1, DataBuffer.TYPE_BYTE));
    for (int row = 0; row < rows.length; row++) {
      int[] indices = Arrays.stream(rows[row]).map(c -> Arrays.binarySearch(palette, c)).toArray();
      image.getRaster().setSamples(0, row, indices.length, 1, 0, indices);
    }
    return image;
  }

  private static BufferedImage filled(int[][] rows, int type) {
    int width = rows[0].length;
    BufferedImage image = new BufferedImage(width, rows.length, type);
    for (int row = 0; row < rows.length; row++) {
      image.setRGB(0, row, width, 1, rows[row], 0, width);
    }
    return image;
  }

  private static String png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  private static String viewport(Box box) {
    return place(box)
        + DoubleStream.of(box.left(), box.top(), box.width(), box.height())
            .mapToObj(PlotSvg::pixels)
            .collect(Collectors.joining(" ", " viewBox=\"", "\""));
  }

  private static String place(Box box) {
    return number("x", box.left())
        + number("y", box.top())
        + number("width", box.width())
        + number("height", box.height());
  }

  private static String number(String attribute, double value) {
    return " " + attribute + "=\"" + pixels(value) + "\"";
  }

  private static String colour(String attribute, int rgb) {
    return " " + attribute + "=\"#" + HexFormat.of().toHexDigits(rgb).substring(2) + "\"";
  }

  private static String pixels(double value) {
    return Numbers.significant(Math.rint(value * 100) / 100, 9);
  }
}
