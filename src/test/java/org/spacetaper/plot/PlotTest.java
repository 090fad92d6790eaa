package org.spacetaper.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class PlotTest {
  private static final Pen PEN = Pen.of(Ink.series(0));
  private static final Box BOX = new Box(10, 20, 400, 200);

  static Document svg(Plot plot) throws Exception {
    byte[] bytes = PlotSvg.of(plot, 700, 400).getBytes(StandardCharsets.UTF_8);
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(bytes));
  }

  private static Plot of(Layer... layers) {
    return Plot.of("Title", "Note.", PlotAxis.of("x", ""), PlotAxis.of("y", "dB"), List.of(layers));
  }

  @Test
  void usersTextStaysTextInSvgAndCsv() throws Exception {
    String name = "=1+1,\"<script>&\u0001";
    Plot plot =
        of(Series.line(name, new double[] {1, 2}, new double[] {-3, Double.NaN}, PEN)).titled(name);
    assertThat(svg(plot).getElementsByTagName("script").getLength()).isZero();
    assertThat(svg(plot).getDocumentElement().getTextContent()).contains("\"<script>&");
    List<CSVRecord> rows = CSVParser.parse(PlotCsv.of(plot), CSVFormat.DEFAULT).getRecords();
    assertThat(rows.get(0).get(1)).startsWith("'=1+1,");
    assertThat(rows.get(1)).containsExactly("1", "-3", "Note.");
    assertThat(rows.get(2)).containsExactly("2", "", "");
  }

  @Test
  void seriesShareAnXColumnOnlyWhereTheirXValuesAgree() {
    double[] x = {1, 2};
    Plot plot =
        of(
            Series.line("a", x, x, PEN),
            Series.line("b", x, x, PEN),
            Series.line("c", new double[] {5}, new double[] {6}, PEN));
    assertThat(PlotCsv.of(plot).lines())
        .containsExactly("x,a: y (dB),b: y (dB),x,c: y (dB),Note", "1,1,1,5,6,Note.", "2,2,2,,,");
  }

  @Property(seed = "1", tries = 20)
  void aDenseCurveIsThinnedButKeepsItsPeakAndNull(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    double[] x = IntStream.range(0, 20_000).asDoubleStream().toArray();
    double[] y = random.doubles(x.length, -0.5, 0.5).toArray();
    y[random.nextInt(10_000)] = 1;
    y[10_000 + random.nextInt(10_000)] = -1;
    Plot plot = of(Series.line("", x, y, PEN)).showing(new Range(0, 20_000), new Range(-1, 1));
    var area = (org.w3c.dom.Element) svg(plot).getElementsByTagName("svg").item(1);
    NodeList lines = area.getElementsByTagName("polyline");
    var heights =
        Pattern.compile(" ")
            .splitAsStream(((org.w3c.dom.Element) lines.item(0)).getAttribute("points"))
            .mapToDouble(point -> Double.parseDouble(point.substring(point.indexOf(',') + 1)))
            .summaryStatistics();
    double top = Double.parseDouble(area.getAttribute("y"));
    assertThat(heights.getCount()).isLessThan(4 * 700);
    assertThat(heights.getMin()).isEqualTo(top);
    assertThat(heights.getMax()).isEqualTo(top + Double.parseDouble(area.getAttribute("height")));
  }

  @Property(seed = "1", tries = 300)
  void anyDataGetARangeWithTicksAndAHistogramCountsThemAll(@ForAll long seed) {
    Random random = new Random(seed);
    double centre = random.nextGaussian() * Math.pow(10, random.nextInt(12) - 3);
    double spread = random.nextInt(4) == 0 ? 0 : Math.pow(10, random.nextInt(14) - 9);
    double[] samples =
        random.doubles(1 + random.nextInt(50)).map(r -> centre + spread * r).toArray();
    Range range = of(Series.dots("", samples, samples, Ink.TEXT)).yRange();
    assertThat(Arrays.stream(samples).allMatch(range::contains)).isTrue();
    assertThat(PlotAxis.of("", "").ticks(range, 8).length).isBetween(2, 9);
    assertThat(Series.histogram("", samples, 30, Ink.TEXT).points().ys().sum())
        .isEqualTo(samples.length);
  }

  @Test
  void anAxisThatIsNotLaidOutYetStillHasTicks() {
    for (double room : new double[] {Double.NaN, Double.POSITIVE_INFINITY, -1}) {
      assertThat(PlotAxis.of("", "").ticks(new Range(0, 10), room)).containsExactly(0, 5, 10);
    }
  }

  @Test
  void aPolarPlotHasPlusXOnTheRightAndNeverFoldsLowLevelsOutward() {
    Range levels = new Range(-40, 0);
    Frame broadside = new Frame(Plot.Projection.POLAR, new Range(-90, 90), levels, BOX);
    Frame fromAxis = new Frame(Plot.Projection.POLAR_FROM_RIGHT, new Range(0, 180), levels, BOX);
    assertThat(broadside.pixelX(30, 0)).isCloseTo(310, within(1e-9));
    assertThat(fromAxis.pixelX(60, 0)).isCloseTo(310, within(1e-9));
    assertThat(broadside.pixelY(0, -10)).isEqualTo(70);
    assertThat(broadside.pixelY(0, -300)).isEqualTo(BOX.bottom());
  }

  @Test
  void aLargeHeatMapIsOnePicture() throws Exception {
    HeatMap map = new HeatMap(PlotAxis.of("", ""), 256, 256, (row, column) -> row - column);
    assertThat(svg(Plot.matrix("", "", "", "", map)).getElementsByTagName("image").getLength())
        .isEqualTo(1);
  }
}
