package org.spacetaper.ui.chart;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Locale;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javax.imageio.ImageIO;
import org.spacetaper.plot.FigurePainter;
import org.spacetaper.plot.Plot;
import org.spacetaper.plot.PlotCsv;
import org.spacetaper.plot.PlotSvg;
import org.spacetaper.support.AtomicFiles;

/** The files that a chart saves as. Pictures are on white paper, whatever the theme. */
enum PlotFormat {
  PNG("picture"),
  SVG("drawing"),
  CSV("data");

  private static final int WIDTH = 900;
  private static final int HEIGHT = 520;
  private static final int PNG_SCALE = 2;

  private final String content;

  PlotFormat(String content) {
    this.content = content;
  }

  String description() {
    return name() + " " + content;
  }

  String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  /** Call it on the FX thread. */
  void write(Plot plot, Path file) {
    switch (this) {
      case PNG -> AtomicFiles.write(file, out -> ImageIO.write(picture(plot), "png", out));
      case SVG -> AtomicFiles.write(file, PlotSvg.of(plot, WIDTH, HEIGHT));
      case CSV -> AtomicFiles.write(file, PlotCsv.of(plot));
    }
  }

  private static BufferedImage picture(Plot plot) {
    int width = WIDTH * PNG_SCALE;
    int height = HEIGHT * PNG_SCALE;
    Canvas canvas = new Canvas(width, height);
    canvas.getGraphicsContext2D().scale(PNG_SCALE, PNG_SCALE);
    FigurePainter.paint(plot, WIDTH, HEIGHT, new CanvasSurface(canvas, false));
    Image image = canvas.snapshot(null, null);
    int[] argb = new int[width * height];
    image
        .getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
    BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    picture.setRGB(0, 0, width, height, argb, 0, width);
    return picture;
  }
}
