package org.spacetaper.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.Numbers;

/**
 * The beams of any array over the whole half space, to be drawn. Levels are of the total power,
 * against each beam's own peak; that of a line is its peak in the x-z plane. Each map is formed
 * when it is asked for, which takes a while for a large array.
 */
public final class SpatialBeams {
  /** Where the fields come from. */
  public enum Source {
    /** The result's own patterns, or the model that gave them. */
    OWN,
    /** The built-in model, in place of a line's patterns from elsewhere. */
    STAND_IN,
    /** A line's x-z cut, taken to be the same all round its axis. */
    TURNED_CUT
  }

  private static final int FEWEST_SAMPLES = 101;
  private static final int MOST_SAMPLES = 1201;
  private static final int STEPS_INWARD = 16;

  /** Bounds the memory of the fields that are on a grid at a time. */
  private static final int MOST_VALUES = 500_000;

  private final Evaluation evaluation;
  private final Source source;
  private final Function<ComplexMatrix, PlanarFields> former;
  private final ComplexMatrix weights;
  private final UvGrid grid;

  /** The map that was last asked for, by its beam. */
  private final Map<OptionalInt, UvLevels> last = new HashMap<>();

  private SpatialBeams(
      Evaluation evaluation,
      Source source,
      Layout radiators,
      Function<ComplexMatrix, PlanarFields> former) {
    this.evaluation = evaluation;
    this.source = source;
    this.former = former;
    weights = BeamFormer.weights(evaluation.layout(), evaluation.beams(), evaluation.trim());
    UvGrid coarse = BeamMap.gridFor(radiators);
    grid = new UvGrid(finer(coarse.sizeU()), finer(coarse.sizeV()));
  }

  private static int finer(int samples) {
    return Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, 2 * samples - 1));
  }

  /**
   * From the result's own patterns: those over the half space, which every planar array has, or
   * else a line's cut. With a band, at the design frequency.
   */
  public static SpatialBeams of(Evaluation evaluation) {
    Layout layout = evaluation.layout();
    Optional<PlanarPatterns> plane = evaluation.patterns().plane();
    return plane.isPresent()
        ? new SpatialBeams(
            evaluation,
            Source.OWN,
            layout,
            weights ->
                plane
                    .get()
                    .beams(plane.get().layout().isPlanar() ? layout.inPlane() : layout, weights))
        : new SpatialBeams(
            evaluation,
            Source.TURNED_CUT,
            layout,
            weights -> new TurnedCut(layout, evaluation.patterns(), weights));
  }

  /**
   * A line by a model that was solved in the plane.
   *
   * @param line the same model's result in the x-z plane
   * @param radiators the patterns of the line's elements, or of all radiators of its columns
   */
  public static SpatialBeams of(
      Evaluation line, PlanarPatterns radiators, Optional<Column> column, Source source) {
    return new SpatialBeams(
        line,
        source,
        radiators.layout(),
        weights ->
            radiators.beams(
                radiators.layout(), column.map(each -> each.divided(weights)).orElse(weights)));
  }

  /** The figures that belong to these fields. */
  public Evaluation evaluation() {
    return evaluation;
  }

  public Source source() {
    return source;
  }

  /** Where a beam has its peak. */
  public Uv peak(int beam) {
    BeamFigures figures = evaluation.figures().get(beam);
    return figures.plane().map(PlanarFigures::peak).orElseGet(() -> inCut(figures.peakDeg()));
  }

  /** Where a beam has its peak side lobe; for a line, that of the x-z plane. */
  public Optional<Uv> peakSideLobe(int beam) {
    BeamFigures figures = evaluation.figures().get(beam);
    return figures.plane().isPresent()
        ? figures.plane().get().peakSideLobe()
        : figures.peakSideLobeDeg().stream().mapToObj(SpatialBeams::inCut).findAny();
  }

  /** The beam with the highest side lobe at the frequency of these fields. */
  public int worstBeam() {
    List<Double> levels = evaluation.figures().stream().map(BeamFigures::peakSideLobeDb).toList();
    return levels.indexOf(Collections.max(levels));
  }

  /** Tells the directions in a beam's main-lobe region, which for a line is a strip of u. */
  public Predicate<Uv> region(int beam) {
    if (!evaluation.layout().isPlanar()) {
      return strip(evaluation.mask(beam));
    }
    UvMask mask = evaluation.maskUv(beam);
    return at -> mask.distance(at) <= 1;
  }

  /** One beam's level in every direction. */
  public UvLevels map(int beam) {
    return remembered(OptionalInt.of(beam), () -> highest(beam, beam + 1, false));
  }

  /** In each direction, the highest level of the beams whose main lobe does not reach it. */
  public UvLevels envelope() {
    return remembered(OptionalInt.empty(), () -> highest(0, weights.rows(), true));
  }

  private synchronized UvLevels remembered(OptionalInt beam, Supplier<UvLevels> map) {
    last.keySet().retainAll(Set.of(beam));
    return last.computeIfAbsent(beam, any -> map.get());
  }

  /** A beam along the line in (u, v) that passes its peak at a bearing from +u toward +v. */
  public BearingCut cut(int beam, double bearingDeg) {
    int count = Math.max(721, 4 * Math.max(grid.sizeU(), grid.sizeV()) + 1);
    List<Uv> path = BearingCut.path(peak(beam), bearingDeg, count);
    PlanarFields fields = former.apply(weights.rowRange(beam, beam + 1));
    PolarisedField top = atPeak(fields, 0, beam);
    boolean alongX = top.alongX().get(0, 0).abs() > top.alongY().get(0, 0).abs();
    double peak = Math.sqrt(top.power(0, 0));
    PolarisedField field = fields.at(0, Uv.all(path));
    List<BearingCut.Sample> samples = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double x = field.alongX().get(0, i).abs() / peak;
      double y = field.alongY().get(0, i).abs() / peak;
      samples.add(
          new BearingCut.Sample(
              BearingCut.angleDeg(path.get(i), bearingDeg),
              path.get(i),
              Numbers.decibels(alongX ? x : y),
              Numbers.decibels(alongX ? y : x),
              Numbers.decibels(Math.hypot(x, y))));
    }
    return new BearingCut(bearingDeg, samples);
  }

  private UvLevels highest(int fromBeam, int toBeam, boolean sideLobesOnly) {
    float[] highest = new float[grid.size()];
    Arrays.fill(highest, Float.NaN);
    int[] visible = IntStream.range(0, grid.size()).filter(grid::isVisible).toArray();
    int atOnce = Math.max(1, MOST_VALUES / grid.size());
    for (int first = fromBeam; first < toBeam; first += atOnce) {
      int end = Math.min(toBeam, first + atOnce);
      PlanarFields fields = former.apply(weights.rowRange(first, end));
      PolarisedField sampled = fields.on(grid);
      for (int beam = first; beam < end; beam++) {
        double peak = atPeak(fields, beam - first, beam).power(0, 0);
        float[] own = new float[grid.size()];
        Arrays.fill(own, Float.NaN);
        for (int i : visible) {
          own[i] = (float) Numbers.decibels(Math.sqrt(sampled.power(beam - first, i) / peak));
        }
        Predicate<Uv> leftOut =
            sideLobesOnly ? mainLobe(beam, new UvLevels(grid, own)) : at -> false;
        for (int i : visible) {
          if (!(own[i] <= highest[i]) && !leftOut.test(grid.direction(i))) {
            highest[i] = own[i];
          }
        }
      }
    }
    return new UvLevels(grid, highest);
  }

  private PolarisedField atPeak(PlanarFields fields, int row, int beam) {
    return fields.at(row, Uv.all(List.of(peak(beam))));
  }

  /**
   * The lobe finder's region is coarse and reaches past the first null, so what lies beyond a dip
   * is given back.
   */
  private Predicate<Uv> mainLobe(int beam, UvLevels levels) {
    if (!evaluation.layout().isPlanar()) {
      return strip(evaluation.mainLobe(beam));
    }
    Uv peak = peak(beam);
    double lobeDb = evaluation.figures().get(beam).peakSideLobeDb();
    return evaluation
        .map(beam)
        .mainLobeRegion()
        .and(at -> levels.levelDb(at) > lobeDb + 0.01 || risesAllTheWay(levels, at, peak));
  }

  /** Over the outer half of the way, which is where a null can lie. */
  private static boolean risesAllTheWay(UvLevels levels, Uv from, Uv peak) {
    double level = levels.levelDb(from);
    for (int step = 1; step <= STEPS_INWARD; step++) {
      double share = 0.5 * step / STEPS_INWARD;
      double next =
          levels.levelDb(from.plus(share * (peak.u() - from.u()), share * (peak.v() - from.v())));
      if (next < level) {
        return false;
      }
      level = next;
    }
    return true;
  }

  private static Predicate<Uv> strip(Mask angles) {
    double from = inCut(angles.fromDeg()).u();
    double to = inCut(angles.toDeg()).u();
    return at -> at.u() >= from && at.u() <= to;
  }

  /** The direction at an angle from broadside in the x-z plane, or at the horizon if beyond. */
  public static Uv inCut(double angleDeg) {
    return Uv.ofAzimuthElevation(Math.max(-90, Math.min(90, angleDeg)), 0);
  }
}
