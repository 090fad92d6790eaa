package org.spacetaper.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Beams;
import org.spacetaper.array.FieldSampling;
import org.spacetaper.array.OperatingPoint;

/**
 * What candidates are judged by.
 *
 * @param exact whether the level covers every angle and side lobe, unlike the published one
 * @param grid the angles of the search: the beams' own, or finer where they cannot give that level
 * @param cases the frequencies whose worst level counts, the design frequency first
 * @param requirements what a result should keep
 * @param trimLimits what trimmed phases must keep; present where phases may be trimmed
 */
record Objective(
    Beams beams,
    boolean exact,
    AngleGrid grid,
    OptionalDouble targetDb,
    List<OperatingPoint> cases,
    List<Requirement> requirements,
    Optional<Requirement> trimLimits) {
  /** The usual mean gap of a result, in wavelengths. */
  private static final double USUAL_GAP_WL = 0.6;

  static Objective of(Problem problem) {
    Method method = problem.method();
    return new Objective(
        problem.beams(),
        problem.isExact(),
        gridOf(problem),
        method.targetSllDb(),
        List.of(OperatingPoint.DESIGN),
        List.of(),
        method.phaseTrim()
            ? Optional.of(new TrimLimits(method.maxGainLossDb()))
            : Optional.empty());
  }

  static AngleGrid gridOf(Problem problem) {
    ArraySpec array = problem.array();
    double length =
        Math.min(USUAL_GAP_WL * array.count(), array.maxLengthWl().orElse(ArraySpec.MAX_LENGTH_WL));
    return problem.isExact()
        ? FieldSampling.fineEnough(problem.beams().grid(), Math.max(length, array.start().length()))
        : problem.beams().grid();
  }

  Objective with(Requirement another) {
    return new Objective(
        beams,
        exact,
        grid,
        targetDb,
        cases,
        Stream.concat(requirements.stream(), Stream.of(another)).toList(),
        trimLimits);
  }
}
