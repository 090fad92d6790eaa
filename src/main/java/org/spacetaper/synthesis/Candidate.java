package org.spacetaper.synthesis;

import java.util.Optional;
import org.spacetaper.array.Basis;
import org.spacetaper.array.BeamFormer;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.Numbers;

/** A layout and its phase trim, with the complex beam fields that a step is derived from. */
final class Candidate {
  /** Levels are kept above this, so that they can be divided by. */
  private static final double FLOOR = 1e-15;

  private final Goal goal;
  private final Layout layout;
  private final PhaseTrim trim;
  private final PatternSet patterns;
  private final ComplexMatrix placed;
  private final BeamFields beams;
  private final double level;
  private final Optional<TrimLimits> trimLimits;

  Candidate(Goal goal, Layout layout, PhaseTrim trim, PatternSet patterns) {
    this.goal = goal;
    this.layout = layout;
    this.trim = trim;
    this.patterns = patterns;
    placed = BeamFormer.placed(layout, patterns);
    beams = new BeamFields(goal.beams(), BeamFormer.weights(layout, goal.beams(), trim), placed);
    level = Math.max(FLOOR, beams.level());
    trimLimits =
        goal.maxGainLossDb().stream()
            .mapToObj(loss -> new TrimLimits(goal.beams(), loss, beams, untrimmed()))
            .findAny();
  }

  private BeamFields untrimmed() {
    return trim.isNone()
        ? beams
        : new BeamFields(
            goal.beams(), BeamFormer.weights(layout, goal.beams(), PhaseTrim.NONE), placed);
  }

  Layout layout() {
    return layout;
  }

  PhaseTrim trim() {
    return trim;
  }

  PatternSet patterns() {
    return patterns;
  }

  Basis basis() {
    return patterns.basisFor(layout);
  }

  BeamFields beams() {
    return beams;
  }

  /** Present where the goal allows a phase trim. */
  Optional<TrimLimits> trimLimits() {
    return trimLimits;
  }

  /** The worst side lobe as a field ratio, by the beams' reference. */
  double level() {
    return level;
  }

  double levelDb() {
    return Numbers.decibels(level);
  }

  /** Whether the beams keep the limits of a phase trim, if the goal has one. */
  boolean keepsTrimLimits() {
    return trimLimits.map(TrimLimits::hold).orElse(true);
  }

  /** Whether this may be a result: geometric phases always may, a trim only within its limits. */
  boolean isAdmissible() {
    return trim.isNone() || keepsTrimLimits();
  }

  /** Whether this is the better result. */
  boolean isLowerThan(Candidate other) {
    return isAdmissible() == other.isAdmissible() ? level < other.level : isAdmissible();
  }

  /** Whether this is the better one to search on from: the limits of a trim come first. */
  boolean isBetterThan(Candidate other) {
    if (isAdmissible() != other.isAdmissible()) {
      return isAdmissible();
    }
    return keepsTrimLimits() == other.keepsTrimLimits() ? level < other.level : keepsTrimLimits();
  }

  /** Only a verified level meets the target. */
  boolean meetsTarget() {
    return basis().isVerified()
        && isAdmissible()
        && levelDb() <= goal.targetDb().orElse(Double.NEGATIVE_INFINITY);
  }

  Evaluation evaluation() {
    return Evaluation.of(layout, patterns, goal.beams(), trim);
  }
}
