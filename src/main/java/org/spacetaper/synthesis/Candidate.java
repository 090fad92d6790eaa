package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Basis;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.array.PointPatterns;
import org.spacetaper.support.Numbers;

/** A state with its complex beam fields in each case, and how it stands against the objective. */
final class Candidate {
  /** Levels are kept above this, so that they can be divided by. */
  private static final double FLOOR = 1e-15;

  /** Where results miss a requirement, a neper of miss counts as so many decibels of level. */
  private static final double MISS_DB = 4000;

  private final Objective objective;
  private final ArrayState state;
  private final List<BeamFields> cases;
  private final BeamFields untrimmed;
  private final double level;
  private final List<Compliance> requirements;
  private final Optional<Compliance> trimLimits;

  /** Forms the beams from the state's patterns in each case, the design frequency first. */
  Candidate(Objective objective, ArrayState state, List<PointPatterns> patterns) {
    this.objective = objective;
    this.state = state;
    cases = patterns.stream().map(each -> BeamFields.of(objective, state, each)).toList();
    untrimmed =
        state.trim().isNone() || objective.trimLimits().isEmpty()
            ? design()
            : design().steered(state.with(PhaseTrim.NONE));
    level = Math.max(FLOOR, cases.stream().mapToDouble(BeamFields::level).max().orElseThrow());
    requirements =
        objective.requirements(state.layout().count()).stream()
            .map(requirement -> new Compliance(requirement, this))
            .toList();
    trimLimits = objective.trimLimits().map(requirement -> new Compliance(requirement, this));
  }

  ArrayState state() {
    return state;
  }

  Layout layout() {
    return state.layout();
  }

  Beams beams() {
    return objective.beams();
  }

  int beamCount() {
    return objective.beams().count();
  }

  List<BeamFields> cases() {
    return cases;
  }

  /** The fields at the design frequency. */
  BeamFields design() {
    return cases.get(0);
  }

  /** The same with geometric phases, where the objective allows a phase trim. */
  BeamFields untrimmed() {
    return untrimmed;
  }

  List<PointPatterns> patterns() {
    return cases.stream().map(BeamFields::solved).toList();
  }

  /** The limits that a function gives for each beam, in the cases that can have them. */
  List<Limit> limits(
      Predicate<BeamFields> applies, BiFunction<Integer, Integer, Stream<Limit>> ofCaseAndBeam) {
    List<Limit> limits = new ArrayList<>();
    for (int inCase = 0; inCase < cases.size(); inCase++) {
      for (int beam = 0; applies.test(cases.get(inCase)) && beam < beamCount(); beam++) {
        ofCaseAndBeam.apply(inCase, beam).forEach(limits::add);
      }
    }
    return limits;
  }

  Basis basis() {
    return design().patterns().basisFor(state);
  }

  /** How it stands against each requirement; with {@code trims}, last against the trim's limits. */
  List<Compliance> compliance(boolean trims) {
    return trims
        ? Stream.concat(requirements.stream(), trimLimits.stream()).toList()
        : requirements;
  }

  /** The worst side lobe as a field ratio, by the beams' reference. */
  double level() {
    return level;
  }

  double levelDb() {
    return Numbers.decibels(level);
  }

  /** The sum of each requirement's largest excess; zero where all hold. */
  double miss() {
    return requirements.stream().mapToDouble(Compliance::miss).sum();
  }

  /** The level in dB if all requirements hold; else far higher, and the more so the worse. */
  double scoreDb() {
    return miss() > 0 ? levelDb() + MISS_DB * (1 + miss()) : levelDb();
  }

  /** Whether the beams keep the limits of a phase trim, if the objective has one. */
  boolean keepsTrimLimits() {
    return trimLimits.map(limits -> limits.miss() == 0).orElse(true);
  }

  /** Whether this may be a result: geometric phases always may, a trim only within its limits. */
  boolean isAdmissible() {
    return state.trim().isNone() || keepsTrimLimits();
  }

  /** Whether this is the better result. */
  boolean isLowerThan(Candidate other) {
    return isAdmissible() == other.isAdmissible() ? scoreDb() < other.scoreDb() : isAdmissible();
  }

  /** Whether this is the better one to search on from: the limits of a trim come first. */
  boolean isBetterThan(Candidate other) {
    return (isAdmissible() == other.isAdmissible() && keepsTrimLimits() != other.keepsTrimLimits())
        ? keepsTrimLimits()
        : isLowerThan(other);
  }

  /** Only a verified level meets the target. */
  boolean meetsTarget() {
    return basis().isVerified()
        && isAdmissible()
        && scoreDb() <= objective.targetDb().orElse(Double.NEGATIVE_INFINITY);
  }

  /** On the beams' own grid. Cases that a model has only guessed beside real ones are left out. */
  Evaluation evaluation() {
    List<PointPatterns> known =
        patterns().stream()
            .filter(
                each -> each.patterns().basis() != Basis.SURROGATE || basis() == Basis.SURROGATE)
            .map(
                each ->
                    each.map(
                        all -> all.grid().equals(objective.grid()) ? all.on(beams().grid()) : all))
            .toList();
    return Evaluation.of(state, known, beams(), objective.spec());
  }
}
