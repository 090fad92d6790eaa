package org.spacetaper.plot;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.text.WordUtils;
import org.spacetaper.plot.Surface.Anchor;

/** Paints a plot as a figure that stands alone: title, note, axes, data and legend. */
public final class FigurePainter {
  /** The width of a legend symbol, in pixels. */
  public static final double SYMBOL_WIDTH = 15;

  private static final double MARGIN = 10;
  private static final double LINE = 16;

  private FigurePainter() {}

  public static void paint(Plot plot, double width, double height, Surface surface) {
    surface.fill(new Box(0, 0, width, height), Ink.PAPER, 1);
    surface.text(plot.title(), MARGIN, 16, Anchor.START, 14, Ink.TEXT);
    double top = 28;
    int columns = (int) ((width - 2 * MARGIN) / Surface.widthOf("n"));
    for (String line : WordUtils.wrap(plot.note(), columns, "\n", true).lines().toList()) {
      surface.label(line, MARGIN, top + LINE / 2, Anchor.START, Ink.MUTED);
      top += LINE;
    }
    if (!plot.isEmpty()) {
      List<List<Layer>> rows = legendRows(plot, width - 2 * MARGIN);
      double legendTop = height - rows.size() * LINE - 4;
      AxesPainter.paint(plot, new Box(0, top, width, legendTop - top), surface);
      for (int row = 0; row < rows.size(); row++) {
        legendRow(rows.get(row), width, legendTop + (row + 0.5) * LINE, surface);
      }
    }
  }

  /** Paints a layer's legend symbol from {@code x} rightward, centred on {@code y}. */
  public static void symbol(Layer layer, double x, double y, Surface surface) {
    Box swatch = new Box(x + 2, y - 5, SYMBOL_WIDTH - 4, 10);
    if (layer instanceof Band band) {
      surface.fill(swatch, band.ink(), 2 * LayerPainter.BAND_OPACITY);
    } else if (layer instanceof Span) {
      Pen pen = Pen.of(Ink.TEXT);
      surface.segment(x + 2, y, x + SYMBOL_WIDTH - 2, y, pen);
      surface.segment(x + 2, y - 3, x + 2, y + 3, pen);
      surface.segment(x + SYMBOL_WIDTH - 2, y - 3, x + SYMBOL_WIDTH - 2, y + 3, pen);
    } else if (layer instanceof Rule rule) {
      surface.segment(x, y, x + SYMBOL_WIDTH, y, Pen.of(rule.ink()).withDashes());
    } else if (layer instanceof Series series && series.form() == Series.Form.BARS) {
      surface.fill(swatch, series.pen().ink(), LayerPainter.BAR_OPACITY);
    } else if (layer instanceof Series series) {
      if (series.form() != Series.Form.DOTS) {
        surface.segment(x, y, x + SYMBOL_WIDTH, y, series.pen().bold());
      }
      if (series.form() != Series.Form.LINE) {
        surface.disc(x + SYMBOL_WIDTH / 2, y, 3.5, series.pen().ink());
      }
    }
  }

  private static List<List<Layer>> legendRows(Plot plot, double room) {
    List<List<Layer>> rows = new ArrayList<>();
    double used = Double.POSITIVE_INFINITY;
    for (Layer entry : plot.legend()) {
      if (used + entryWidth(entry) > room) {
        rows.add(new ArrayList<>());
        used = 0;
      }
      rows.get(rows.size() - 1).add(entry);
      used += entryWidth(entry);
    }
    return rows;
  }

  private static void legendRow(List<Layer> row, double width, double y, Surface surface) {
    double x = (width - row.stream().mapToDouble(FigurePainter::entryWidth).sum()) / 2;
    for (Layer entry : row) {
      symbol(entry, x, y, surface);
      surface.label(entry.legend(), x + SYMBOL_WIDTH + 4, y, Anchor.START, Ink.TEXT);
      x += entryWidth(entry);
    }
  }

  private static double entryWidth(Layer entry) {
    return SYMBOL_WIDTH + 18 + Surface.widthOf(entry.legend());
  }
}
