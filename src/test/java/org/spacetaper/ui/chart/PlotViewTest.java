package org.spacetaper.ui.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.MouseButton;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spacetaper.plot.HeatMap;
import org.spacetaper.plot.Ink;
import org.spacetaper.plot.Pen;
import org.spacetaper.plot.Plot;
import org.spacetaper.plot.PlotAxis;
import org.spacetaper.plot.Reading;
import org.spacetaper.plot.Series;
import org.spacetaper.ui.UiTestBase;

class PlotViewTest extends UiTestBase {
  private static final double[] X = {0, 1, 2, 3, 4};

  private static Plot lines(double peak) {
    return Plot.of(
        "Two lines",
        "Made up.",
        PlotAxis.of("Angle", "°"),
        PlotAxis.of("Level", "dB"),
        List.of(
            Series.line("Rising", X, new double[] {0, 1, peak, 3, 4}, Pen.of(Ink.series(0))),
            Series.lineAndDots(
                "Flat", X, new double[] {-2, -2, -2, -2, -2}, Pen.of(Ink.series(1)))));
  }

  @Test
  void readsOutPicksAndKeepsItsZoomWhileDataChange() {
    PlotView view = show(() -> new PlotView(lines(6)), 700, 400);
    AtomicReference<Reading> picked = new AtomicReference<>();
    onFx(() -> view.setOnPicked(picked::set));
    awaitPulse();
    moveTo(at(view, 2.05, 5.9));
    await("the read-out", () -> textOf(".plot-reading").equals("Rising: 6.00 dB at 2°"));
    screenshotBothThemes("plot-view");
    clickOn(MouseButton.PRIMARY);
    await("the pick", () -> picked.get() != null);
    assertThat(picked.get().index()).isEqualTo(2);

    double whole = pixelsPerDegree(view);
    drag(at(view, 1, 5)).dropTo(at(view, 3, 0));
    await("the zoom", () -> !lookup(".plot-reset").query().isDisabled());
    double zoomed = pixelsPerDegree(view);
    assertThat(zoomed).isGreaterThan(1.9 * whole);
    onFx(() -> view.show(lines(4.5)));
    awaitPulse();
    assertThat(pixelsPerDegree(view)).isCloseTo(zoomed, within(1.0));
    click(".plot-reset");
    await("the reset", () -> lookup(".plot-reset").query().isDisabled());
    assertThat(pixelsPerDegree(view)).isCloseTo(whole, within(3.0));
  }

  @Test
  void savesWhatItShowsInThreeFormats(@TempDir Path folder) throws IOException {
    PlotView view = show(() -> new PlotView(lines(6)), 700, 400);
    onFx(() -> view.setOutdated(true));
    click("Flat");
    for (String format : List.of("png", "svg", "csv")) {
      Path file = folder.resolve("chart." + format);
      answerChooser(file);
      click(".plot-save");
      click("#save-" + format);
      await(format, () -> Files.exists(file));
    }
    assertThat(Files.readString(folder.resolve("chart.csv")))
        .contains("Rising: Level (dB)", "2,6", "Outdated")
        .doesNotContain("Flat");
    assertThat(Files.readString(folder.resolve("chart.svg"))).contains("Two lines", "Outdated");
    BufferedImage png = ImageIO.read(folder.resolve("chart.png").toFile());
    int[] pixels = png.getRGB(0, 0, png.getWidth(), png.getHeight(), null, 0, png.getWidth());
    assertThat(
            Arrays.stream(pixels)
                .filter(argb -> (argb & 0xffffff) == Ink.series(0).onLight())
                .count())
        .isGreaterThan(1000);
  }

  @Test
  void turnsFromNoDataToAHeatMapThatZooms() {
    PlotView view = show(() -> new PlotView(Plot.empty("Matrix", "Nothing yet.")), 700, 400);
    find("Nothing yet.");
    HeatMap map =
        new HeatMap(PlotAxis.of("|S|", "dB"), 8, 8, (row, column) -> -10.0 * row - column);
    onFx(() -> view.show(Plot.matrix("Matrix", "", "Column", "Row", map)));
    awaitPulse();
    moveTo(at(view, 5, 2));
    await("the cell", () -> textOf(".plot-reading").equals("−14.00 dB at row 2, column 5"));
    double whole = pixelsPerDegree(view);
    scroll(VerticalDirection.UP);
    await("the zoom", () -> !lookup(".plot-reset").query().isDisabled());
    awaitPulse();
    assertThat(pixelsPerDegree(view)).isNotEqualTo(whole);
  }

  private static Point2D at(PlotView view, double x, double y) {
    return fromFx(() -> view.onScreen(x, y));
  }

  private static double pixelsPerDegree(PlotView view) {
    return at(view, 2, 0).getX() - at(view, 1, 0).getX();
  }
}
