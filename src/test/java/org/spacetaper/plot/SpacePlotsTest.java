package org.spacetaper.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Assessment;
import org.spacetaper.array.Basis;
import org.spacetaper.array.BearingCut;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.ScanSweep;
import org.spacetaper.array.SpatialBeams;
import org.spacetaper.array.Uv;
import org.spacetaper.array.UvLevels;
import org.spacetaper.project.Design;
import org.spacetaper.project.Engine;
import org.spacetaper.project.HalfSpace;
import org.spacetaper.project.Placement;
import org.spacetaper.project.ProjectFile;
import org.spacetaper.support.RunControl;
import org.spacetaper.testing.Specified;

class SpacePlotsTest {
  private static final String ISOTROPIC = "{\"type\": \"isotropic\"}";
  private static final String DIPOLE =
      "{\"type\": \"dipole\", \"lengthWl\": 0.47, \"radiusWl\": 0.002, \"heightWl\": 0.25}";
  private static final String GRID = "\"count\": 20, \"rows\": 4, \"initialSpacingWl\": 0.55";
  private static final String BEAMS = "\"scanUv\": [[0, 0], [0.3, -0.2]]";

  @TempDir Path folder;

  private static Design design(String element, String array, String beams) {
    return ProjectFile.parse(
            "{\"formatVersion\": 1, \"frequencyHz\": 3.5e9, \"element\": "
                + element
                + ", \"array\": {\"minSpacingWl\": 0.5, "
                + array
                + "}, \"beams\": {"
                + beams
                + "}}")
        .design();
  }

  private Evaluation evaluated(Design design, Layout layout) {
    return new Engine(design, folder, folder)
        .evaluate(Placement.of(ArrayState.of(layout), design.beams()), new RunControl());
  }

  private SpatialBeams space(Design design) {
    return HalfSpace.of(design, evaluated(design, design.array().start()), new RunControl());
  }

  /** The textbook factor of so many equal elements, as a share of its peak. */
  private static double factor(int count, double spacingWl, double offset) {
    double half = Math.PI * spacingWl * offset;
    return Math.abs(half) < 1e-9 ? 1 : Math.abs(Math.sin(count * half) / (count * Math.sin(half)));
  }

  private static double magnitude(double levelDb) {
    return Math.pow(10, levelDb / 20);
  }

  private static IntStream visible(UvLevels levels) {
    return IntStream.range(0, levels.grid().size()).filter(levels.grid()::isVisible);
  }

  private static double highest(UvLevels levels) {
    return visible(levels)
        .mapToDouble(levels::levelDb)
        .filter(Double::isFinite)
        .max()
        .orElseThrow();
  }

  private static Series series(Plot plot, String name) {
    return plot.layers(Series.class).stream()
        .filter(s -> s.name().equals(name))
        .findAny()
        .orElseThrow();
  }

  @Test
  void theMapAndAnyCutOfAGridAreTheProductOfTwoArrayFactors() {
    SpatialBeams space = space(design(ISOTROPIC, GRID, BEAMS));
    UvLevels map = space.map(1);
    ToDoubleFunction<Uv> exact =
        at -> factor(5, 0.55, at.u() - 0.3) * factor(4, 0.55, at.v() + 0.2);
    visible(map)
        .forEach(
            i ->
                assertThat(magnitude(map.levelDb(i)))
                    .isCloseTo(exact.applyAsDouble(map.grid().direction(i)), within(1e-4)));
    for (double bearing : new double[] {0, 37, 90, -29}) {
      List<BearingCut.Sample> cut = space.cut(1, bearing).samples();
      assertThat(cut)
          .allSatisfy(
              sample ->
                  assertThat(magnitude(sample.totalDb()))
                      .isCloseTo(exact.applyAsDouble(sample.at()), within(1e-4)));
      Uv last = cut.get(cut.size() - 1).at();
      assertThat(last.thetaDeg()).isCloseTo(90, within(1e-3));
      assertThat(BearingCut.bearingDeg(new Uv(0.3, -0.2), last)).isCloseTo(bearing, within(0.05));
    }
  }

  @Test
  void columnsHaveTheFactorOfTheirPitchAlongV() {
    UvLevels map =
        space(
                design(
                    ISOTROPIC,
                    "\"count\": 6, \"initialSpacingWl\": 0.5, \"column\": {\"count\": 3, \"pitchWl\": 0.7}",
                    "\"scanDeg\": [30]"))
            .map(0);
    visible(map)
        .forEach(
            i ->
                assertThat(magnitude(map.levelDb(i)))
                    .isCloseTo(
                        factor(6, 0.5, map.grid().u(i) - 0.5) * factor(3, 0.7, map.grid().v(i)),
                        within(1e-4)));
  }

  @Test
  void theEnvelopeAndTheCutAtTheLobesBearingReachThePeakSideLobeOfAnyLayout() {
    Design design = design(DIPOLE, "\"count\": 12, \"rows\": 3, \"initialSpacingWl\": 0.7", BEAMS);
    Random random = new Random(13);
    for (int trial = 0; trial < 5; trial++) {
      Layout grid = design.array().start();
      Evaluation result =
          evaluated(
              design,
              Layout.planar(
                  Arrays.stream(grid.positions())
                      .map(x -> x + 0.14 * random.nextDouble())
                      .toArray(),
                  Arrays.stream(grid.positionsY())
                      .map(y -> y + 0.14 * random.nextDouble())
                      .toArray()));
      SpatialBeams space = SpatialBeams.of(result);
      double lobeDb = result.peakSideLobeDb();
      assertThat(highest(space.envelope())).isBetween(lobeDb - 0.3, lobeDb + 0.01);
      Marker ring = SpacePlots.map(space, OptionalInt.empty()).layers(Marker.class).get(0);
      Uv lobe = new Uv(ring.x(), ring.y());
      int beam = space.worstBeam();
      List<BearingCut.Sample> cut = space.cut(beam, CutPlots.bearingOfLobe(space, beam)).samples();
      assertThat(
              cut.get(lobe.nearestOf(cut.stream().map(BearingCut.Sample::at).toList())).totalDb())
          .isCloseTo(lobeDb, within(0.02));
    }
  }

  @Test
  void aDipolesCrossPolarFieldIsThatOfLudwigsThirdDefinition() {
    SpatialBeams space =
        space(design(DIPOLE, "\"count\": 9, \"rows\": 3, \"initialSpacingWl\": 0.6", BEAMS));
    for (BearingCut.Sample sample : space.cut(1, 60).samples()) {
      Uv at = sample.at();
      if (sample.totalDb() > -40) {
        double ratio = Math.abs(at.u() * at.v()) / (1 + at.w() - at.v() * at.v());
        assertThat(magnitude(sample.crossDb() - sample.coDb()))
            .isCloseTo(ratio, within(1e-3 * (1 + ratio)));
      }
    }
    assertThat(CutPlots.of(List.of(new Named<>("Run", space)), 1, 60).legend())
        .extracting(Layer::legend)
        .startsWith("Total", "Co-polar", "Cross-polar");
  }

  @Test
  void aLineSolvedInThePlaneHasItsOwnCutAtEveryFrequency() {
    Engine engine = Specified.engine(folder, Map.of());
    Evaluation result = Specified.analysed(engine).best();
    for (Assessment.Point point : result.assessment().orElseThrow().points()) {
      Evaluation there = point.evaluation();
      SpatialBeams space =
          HalfSpace.of(engine.design(), there, point.frequencyHz(), new RunControl());
      assertThat(space.source()).isEqualTo(SpatialBeams.Source.OWN);
      double[] levels = there.levelsDb(2);
      List<BearingCut.Sample> cut = space.cut(2, 0).samples();
      for (int i = 0; i < levels.length; i++) {
        assertThat(magnitude(cut.get(4 * i).totalDb()))
            .isCloseTo(magnitude(levels[i]), within(3e-3));
      }
    }
    Plot map =
        SpacePlots.map(
            HalfSpace.of(engine.design(), result, new RunControl()), OptionalInt.empty());
    assertThat(series(map, "Quiet zone").points().xs().filter(Double::isFinite).min().orElseThrow())
        .isCloseTo(Math.sin(Math.toRadians(60)), within(1e-9));
    assertThat(map.note()).contains("At the design frequency");
  }

  @Test
  void aLineFromAnotherSolverSaysWhatItsMapRestsOn() {
    Design design = design(DIPOLE, "\"count\": 6, \"initialSpacingWl\": 0.6", "\"scanDeg\": [20]");
    Evaluation own = evaluated(design, design.array().start());
    Evaluation foreign =
        Evaluation.of(
            own.layout(),
            new PatternSet(
                own.layout(),
                own.patterns().field(),
                true,
                Optional.empty(),
                Basis.FULL_WAVE,
                "nec2"),
            own.beams());
    assertThat(
            SpacePlots.map(HalfSpace.of(design, foreign, new RunControl()), OptionalInt.empty())
                .note())
        .startsWith("A stand-in")
        .contains("(built-in)")
        .doesNotContain("nec2");

    SpatialBeams turned = SpatialBeams.of(foreign);
    assertThat(SpacePlots.solid(turned, 0).note()).contains("(nec2)", "Only v = 0 is known");
    assertThat(highest(turned.envelope())).isCloseTo(own.peakSideLobeDb(), within(0.2));
    assertThat(turned.map(0).levelDb(new Uv(-0.2, 0.6)))
        .isCloseTo(turned.map(0).levelDb(new Uv(-0.2, 0)), within(1e-3));
  }

  @Test
  void aMapReadsOutAndSavesItsSamplesWithVUpward() {
    Plot map = SpacePlots.map(space(design(ISOTROPIC, GRID, BEAMS)), OptionalInt.of(1));
    Frame frame = Frame.of(map, new Box(0, 0, 416, 416));
    assertThat(Reading.at(map, frame, 268, 248).orElseThrow().text())
        .startsWith("0.00 dB at u 0.300, v −0.200\nθ 21.1°, φ −33.7°");
    assertThat(Reading.at(map, frame, 20, 20)).isEmpty();
    assertThat(PlotCsv.of(map)).startsWith("u,v,Level (dB),Note").doesNotContain("NaN");
    String svg = PlotSvg.of(map, 520, 440);
    assertThat(svg).doesNotContain("NaN").hasSizeLessThan(50_000);
    BufferedImage picture = firstPicture(svg);
    assertThat(picture.getRGB(156, 144)).as("the beam").isEqualTo(0xff000000 | Ink.ramp(1));
    assertThat(picture.getRGB(156, 96))
        .as("its mirror image")
        .isNotEqualTo(0xff000000 | Ink.ramp(1));
  }

  @Test
  void theSolidLeansTowardItsBeamFromEverySide() {
    SpatialBeams space = space(design(ISOTROPIC, GRID, "\"scanUv\": [[0.5, 0]]"));
    assertThat(topOfSolid(space, -90)).as("from -y, x runs right").isGreaterThan(0.55);
    assertThat(topOfSolid(space, 90)).isLessThan(0.45);
    assertThat(topOfSolid(space, 0)).isCloseTo(0.5, within(0.03));
  }

  /** How far across the picture its highest pixel lies. */
  private static double topOfSolid(SpatialBeams space, double bearingDeg) {
    Plot plot =
        SpacePlots.solid(space, 0)
            .mapped(PatternSolid.class, solid -> solid.seenFrom(new Viewpoint(bearingDeg, 0, 1)));
    BufferedImage picture = firstPicture(PlotSvg.of(plot, 400, 300));
    int width = picture.getWidth();
    int first =
        IntStream.range(0, width * picture.getHeight())
            .filter(i -> picture.getRGB(i % width, i / width) != 0)
            .findFirst()
            .orElseThrow();
    return (double) (first % width) / width;
  }

  private static BufferedImage firstPicture(String svg) {
    String data = StringUtils.substringBetween(svg, "base64,", "\"");
    try {
      return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(data)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void theChartsOfALineHavePlanarEquivalents() {
    Design design = design(DIPOLE, "\"count\": 9, \"rows\": 3, \"initialSpacingWl\": 0.6", BEAMS);
    Evaluation result = evaluated(design, design.array().start());
    assertThat(
            FarFieldPlots.cartesian(List.of(new Named<>("Run", result)), FarFieldPlots.View.ALL)
                .title())
        .startsWith("Cut through beam");

    ScanSweep sweep = ScanSweep.of(result);
    UvLevels gains =
        ScanPlots.gain(List.of(new Named<>("Run", sweep)), AngleAxis.BROADSIDE)
            .layers(DirectionMap.class)
            .get(0)
            .levels();
    assertThat(gains.levelDb(gains.grid().nearest(new Uv(0.3, -0.2))))
        .isCloseTo(result.figures().get(1).realisedGainDbi().orElseThrow(), within(1e-4));
    assertThat(gains.levelDb(gains.grid().nearest(new Uv(0.3, 0.2)))).isNaN();

    // A dipole along y has a null there, and none along x.
    Points[] byBearing = new Points[2];
    for (int i = 0; i < 2; i++) {
      var view =
          new ElementPlots.View(result.basis(), OptionalInt.empty(), AngleAxis.BROADSIDE, 90 * i);
      byBearing[i] = series(ElementPlots.amplitude(result.patterns(), view), "Mean").points();
    }
    int broadside = byBearing[0].size() / 2;
    assertThat(byBearing[1].y(broadside)).isCloseTo(byBearing[0].y(broadside), within(1e-6));
    assertThat(byBearing[1].y(broadside / 6)).isLessThan(byBearing[0].y(broadside / 6) - 6);

    Layout three = Layout.planar(new double[] {0, 0, 0.6}, new double[] {0, 3, 0.8});
    Plot gaps = GapPlots.of(List.of(new Named<>("Run", three)), design.array(), "mm", 10);
    assertThat(series(gaps, "Run").points().ys().toArray())
        .containsExactly(new double[] {10, Math.hypot(6, 22), 10}, within(1e-9));
  }
}
