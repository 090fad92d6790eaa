package org.spacetaper.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.spacetaper.support.Numbers;

/**
 * A layout's beam at closely spaced scan angles, across the design beams and a little beyond. In a
 * plane, the scan directions lie on a grid in (u, v). Forming these beams takes a while for a large
 * array.
 *
 * @param design the result at its design beams
 * @param swept the figures at each angle, ascending, with the design angles among them; in a plane,
 *     those of the grid alone
 */
public record ScanSweep(Evaluation design, List<BeamFigures> swept) {
  private static final double BEYOND_DEG = 5;
  private static final int MOST_STEPS = 180;
  private static final double BEYOND_UV = 0.149;
  private static final UvGrid FINE = new UvGrid(41, 41);

  /** Its visible directions are fewer than {@link Beams#MAX_COUNT}. */
  private static final UvGrid COARSE = new UvGrid(21, 21);

  public ScanSweep {
    swept = List.copyOf(swept);
  }

  /**
   * At the design frequency. Between design beams, a phase trim is interpolated linearly; beyond
   * them it is held. In a plane, the nearest design beam's serves. The phases go to the nearest
   * states of a specification's shifter.
   */
  public static ScanSweep of(Evaluation design) {
    if (design.layout().isPlanar()) {
      List<Uv> directions = directions(design.beams(), gridFor(design.beams()));
      return new ScanSweep(
          design,
          figures(
              design, design.beams().withDirections(directions), nearestTrim(design, directions)));
    }
    List<Double> angles = angles(design.beams());
    List<BeamFigures> swept = new ArrayList<>();
    for (int from = 0; from < angles.size(); from += Beams.MAX_COUNT) {
      List<Double> part = angles.subList(from, Math.min(angles.size(), from + Beams.MAX_COUNT));
      swept.addAll(figures(design, design.beams().withScans(part), trim(design, part)));
    }
    return new ScanSweep(design, swept);
  }

  private static List<BeamFigures> figures(Evaluation design, Beams beams, PhaseTrim trim) {
    ArrayState state = design.state().with(trim);
    Optional<Spec> spec = design.assessment().map(Assessment::spec);
    return Evaluation.of(
            spec.map(limits -> limits.realised(state, beams)).orElse(state),
            design.band(1).subList(0, 1),
            beams,
            spec)
        .figures();
  }

  /** One figure of a planar array's sweep, at each direction that it was steered to. */
  public UvLevels inPlane(ToDoubleFunction<BeamFigures> figure) {
    UvGrid grid = gridFor(design.beams());
    float[] levels = new float[grid.size()];
    Arrays.fill(levels, Float.NaN);
    for (BeamFigures beam : swept) {
      levels[grid.nearest(beam.plane().orElseThrow().scan())] = (float) figure.applyAsDouble(beam);
    }
    return new UvLevels(grid, levels);
  }

  private static UvGrid gridFor(Beams beams) {
    return directions(beams, FINE).size() <= MOST_STEPS ? FINE : COARSE;
  }

  /** Those of a grid that lie above the horizon, in the rectangle round the design beams. */
  private static List<Uv> directions(Beams beams, UvGrid grid) {
    var u = beams.directions().stream().mapToDouble(Uv::u).summaryStatistics();
    var v = beams.directions().stream().mapToDouble(Uv::v).summaryStatistics();
    return IntStream.range(0, grid.size())
        .mapToObj(grid::direction)
        .filter(at -> at.w() > 1e-3)
        .filter(at -> at.u() > u.getMin() - BEYOND_UV && at.u() < u.getMax() + BEYOND_UV)
        .filter(at -> at.v() > v.getMin() - BEYOND_UV && at.v() < v.getMax() + BEYOND_UV)
        .toList();
  }

  private static PhaseTrim nearestTrim(Evaluation design, List<Uv> directions) {
    double[][] table = design.trim().table();
    return design.trim().isNone()
        ? PhaseTrim.NONE
        : new PhaseTrim(
            directions.stream()
                .map(at -> table[at.nearestOf(design.beams().directions())])
                .toArray(double[][]::new));
  }

  /** A beam's mask level by the design's reference, whose strongest beam is a design beam. */
  public double sllDb(BeamFigures beam) {
    boolean own = design.beams().reference() == Beams.Reference.OWN;
    return beam.sll().ownDb() + (own ? 0 : relativeGainDb(beam));
  }

  /** A beam's peak against the strongest design beam's. */
  public double relativeGainDb(BeamFigures beam) {
    double strongest = design.figures().stream().mapToDouble(BeamFigures::peak).max().orElseThrow();
    return Numbers.decibels(beam.peak() / strongest);
  }

  /** Whole grid steps apart, so that every beam's mask lies alike on the angle grid. */
  private static List<Double> angles(Beams beams) {
    double first = Collections.min(beams.scanDeg());
    double from = Math.max(-90, first - BEYOND_DEG);
    double to = Math.min(90, Collections.max(beams.scanDeg()) + BEYOND_DEG);
    double gridStep = beams.grid().stepDeg();
    double step = gridStep * Math.ceil((to - from) / MOST_STEPS / gridStep);
    TreeSet<Double> angles = new TreeSet<>(beams.scanDeg());
    for (int i = (int) Math.ceil((from - first) / step); first + i * step <= to; i++) {
      double angle = first + i * step;
      if (angles.subSet(angle - 1e-6, angle + 1e-6).isEmpty()) {
        angles.add(angle);
      }
    }
    return List.copyOf(angles);
  }

  private static PhaseTrim trim(Evaluation design, List<Double> angles) {
    if (design.trim().isNone()) {
      return PhaseTrim.NONE;
    }
    double[][] table = design.trim().table();
    TreeMap<Double, double[]> byAngle = new TreeMap<>();
    for (int beam = 0; beam < table.length; beam++) {
      byAngle.put(design.beams().scanDeg().get(beam), table[beam]);
    }
    return new PhaseTrim(
        angles.stream().map(angle -> interpolated(byAngle, angle)).toArray(double[][]::new));
  }

  private static double[] interpolated(NavigableMap<Double, double[]> byAngle, double angle) {
    var below = Objects.requireNonNullElse(byAngle.floorEntry(angle), byAngle.firstEntry());
    var above = Objects.requireNonNullElse(byAngle.ceilingEntry(angle), byAngle.lastEntry());
    double span = above.getKey() - below.getKey();
    double share = span > 0 ? (angle - below.getKey()) / span : 0;
    return IntStream.range(0, below.getValue().length)
        .mapToDouble(n -> (1 - share) * below.getValue()[n] + share * above.getValue()[n])
        .toArray();
  }
}
