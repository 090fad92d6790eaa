package org.spacetaper.array;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.spacetaper.support.Numbers;

/**
 * A layout's beam at closely spaced scan angles, across the design beams and a little beyond.
 * Forming these beams takes a while for a large array.
 *
 * @param design the result at its design beams
 * @param swept the figures at each angle, ascending, with the design angles among them
 */
public record ScanSweep(Evaluation design, List<BeamFigures> swept) {
  private static final double BEYOND_DEG = 5;
  private static final int MOST_STEPS = 180;

  public ScanSweep {
    swept = List.copyOf(swept);
  }

  /**
   * At the design frequency. Between design beams, a phase trim is interpolated linearly; beyond
   * them it is held. The phases go to the nearest states of a specification's shifter.
   */
  public static ScanSweep of(Evaluation design) {
    List<Double> angles = angles(design.beams());
    List<BeamFigures> swept = new ArrayList<>();
    for (int from = 0; from < angles.size(); from += Beams.MAX_COUNT) {
      List<Double> part = angles.subList(from, Math.min(angles.size(), from + Beams.MAX_COUNT));
      Beams beams = design.beams().withScans(part);
      ArrayState state = design.state().with(trim(design, part));
      Optional<Spec> spec = design.assessment().map(Assessment::spec);
      swept.addAll(
          Evaluation.of(
                  spec.map(limits -> limits.realised(state, beams)).orElse(state),
                  design.band(1).subList(0, 1),
                  beams,
                  spec)
              .figures());
    }
    return new ScanSweep(design, swept);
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
