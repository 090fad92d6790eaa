package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.FieldSampling;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.Spec;

/**
 * What candidates are judged by.
 *
 * @param grid the angles of the search: the beams' own, or finer where they cannot give the level
 * @param cases the frequencies that the search asks for, the design frequency first
 * @param maxGainLossDb present where phases may be trimmed
 * @param widths present where the beams have no half width
 */
record Objective(
    Beams beams,
    Optional<Spec> spec,
    AngleGrid grid,
    OptionalDouble targetDb,
    List<OperatingPoint> cases,
    OptionalDouble maxGainLossDb,
    Optional<WidthLimits> widths) {
  /** The usual mean gap of a result, in wavelengths. */
  private static final double USUAL_GAP_WL = 0.6;

  static Objective of(Problem problem) {
    Method method = problem.method();
    return new Objective(
        problem.beams(),
        problem.spec(),
        gridOf(problem),
        method.targetSllDb(),
        problem.spec().orElse(Spec.EMPTY).edges(problem.frequencyHz()),
        method.phaseTrim() ? OptionalDouble.of(method.maxGainLossDb()) : OptionalDouble.empty(),
        Optional.empty());
  }

  static AngleGrid gridOf(Problem problem) {
    ArraySpec array = problem.array();
    double length =
        Math.min(USUAL_GAP_WL * array.count(), array.maxLengthWl().orElse(ArraySpec.MAX_LENGTH_WL));
    double highest =
        problem.checkPoints().stream().mapToDouble(OperatingPoint::ratio).max().orElseThrow();
    return problem.isExact()
        ? FieldSampling.fineEnough(
            problem.beams().grid(), highest * Math.max(length, array.start().length()))
        : problem.beams().grid();
  }

  /** Whether the level covers every angle and side lobe, unlike the published one. */
  boolean exact() {
    return beams.isAutomatic() || spec.isPresent();
  }

  /** What a result should keep. */
  List<Requirement> requirements() {
    List<Requirement> all = new ArrayList<>(widths.stream().toList());
    spec.ifPresent(
        limits -> {
          limits.maxActiveReflectionDb().ifPresent(db -> all.add(new ReflectionLimits(db)));
          limits.minGainDbi().ifPresent(dbi -> all.add(new GainLimits(dbi)));
          if (!limits.zones().isEmpty()) {
            all.add(new ZoneLimits(limits.zones()));
          }
        });
    return all;
  }

  /** What trimmed phases must keep. */
  Optional<Requirement> trimLimits() {
    return maxGainLossDb.stream().<Requirement>mapToObj(TrimLimits::new).findAny();
  }

  boolean limitsReflection() {
    return spec.filter(limits -> limits.maxActiveReflectionDb().isPresent()).isPresent();
  }

  /** The same, with beams no wider than this benchmark allows. */
  Objective withBenchmark(Evaluation benchmark) {
    return new Objective(
        beams, spec, grid, targetDb, cases, maxGainLossDb, Optional.of(WidthLimits.of(benchmark)));
  }

  Objective withCases(List<OperatingPoint> others) {
    return new Objective(beams, spec, grid, targetDb, others, maxGainLossDb, widths);
  }

  /** The same demands on one beam by itself, with no target to stop at. */
  Objective forBeam(double scanDeg) {
    Beams one = beams.withScans(List.of(scanDeg));
    return new Objective(
        one,
        spec,
        grid,
        OptionalDouble.empty(),
        cases,
        maxGainLossDb,
        widths.map(limits -> limits.forBeams(one)));
  }
}
