package org.spacetaper.synthesis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spacetaper.array.Assessment;
import org.spacetaper.array.BeamFigures;
import org.spacetaper.array.Check;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Spec;
import org.spacetaper.support.Numbers;
import org.spacetaper.support.Warning;
import org.spacetaper.support.Warning.Topic;

/** Finds where a side lobe level does not mean what it seems to, or has been bought dearly. */
public final class Diagnostics {
  /** With fewer grid angles across a lobe, its top can be missed by more than 0.4 dB. */
  private static final double SAMPLES_PER_LOBE = 5;

  /** A quarter of the power comes back: a standing wave ratio of 3. */
  private static final double WORST_REFLECTION_DB = -6;

  private static final double WORST_GAIN_LOSS_DB = 0.5;

  /** In half widths. */
  private static final double WORST_SQUINT = 0.5;

  /** The topics of the warnings that rest on a benchmark. */
  public static final Set<Topic> COMPARISONS =
      Set.of(Topic.BENCHMARK_MASK, Topic.BROADENING, Topic.GAIN_LOSS);

  private Diagnostics() {}

  /** One sentence, with its remedy, for each doubt. */
  public static List<String> warnings(Evaluation evaluation) {
    return findings(evaluation).stream().map(Warning::text).toList();
  }

  /** The doubts about one array. */
  public static List<Warning> findings(Evaluation evaluation) {
    Optional<Spec> spec = evaluation.assessment().map(Assessment::spec);
    Stream<Warning> misses =
        evaluation.assessment().stream()
            .flatMap(all -> all.checks().stream())
            .flatMap(check -> unmet(check).stream());
    Stream<Warning> doubts =
        Stream.of(
                coarseGrid(evaluation),
                MaskDifference.ofResult(evaluation),
                squint(evaluation).map(text -> new Warning(Topic.SQUINT, text)),
                mismatch(evaluation)
                    .filter(any -> spec.orElse(Spec.EMPTY).maxActiveReflectionDb().isEmpty())
                    .map(text -> new Warning(Topic.MISMATCH, text)))
            .flatMap(Optional::stream);
    return Stream.concat(misses, doubts).toList();
  }

  private static Optional<Warning> unmet(Check check) {
    String unit = " " + check.kind().unit();
    Optional<String> text =
        switch (check.verdict()) {
          case MET -> Optional.empty();
          case NOT_CHECKED -> check.doubt().map(doubt -> "not checked, as " + doubt + ".");
          case MISSED ->
              check
                  .worst()
                  .map(
                      worst ->
                          "missed by "
                              + Numbers.significant(check.excess().orElseThrow(), 2)
                              + " dB. The limit is "
                              + Numbers.brief(check.limit())
                              + unit
                              + ", and the worst value "
                              + Numbers.fixed(worst.value(), 2)
                              + unit
                              + ", at "
                              + worst.place()
                              + ". Relax the limit, or give the search more to work with: a greater length, method.phaseTrim or method.tune.");
        };
    return text.map(
        cause -> new Warning(Topic.SPECIFICATION, "spec." + check.key() + ": " + cause));
  }

  /**
   * The doubts about comparing an array with its benchmark; their topics are {@link #COMPARISONS}.
   */
  public static List<Warning> compare(Evaluation result, Evaluation benchmark) {
    return Stream.of(
            MaskDifference.ofBenchmark(benchmark),
            broadening(result, benchmark),
            gainLoss(result, benchmark)
                .filter(
                    any ->
                        result
                            .assessment()
                            .filter(all -> all.spec().minGainDbi().isPresent())
                            .isEmpty())
                .map(text -> new Warning(Topic.GAIN_LOSS, text)))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Without a half width, a beam may be only so much wider than the benchmark's. */
  private static Optional<Warning> broadening(Evaluation result, Evaluation benchmark) {
    if (!result.beams().isAutomatic()
        || !result.beams().directions().equals(benchmark.beams().directions())) {
      return Optional.empty();
    }
    IntToDoubleFunction ratio =
        beam -> {
          List<OptionalDouble> own = result.figures().get(beam).widthsDeg();
          List<OptionalDouble> regular = benchmark.figures().get(beam).widthsDeg();
          return IntStream.range(0, own.size())
              .mapToDouble(
                  k ->
                      own.get(k).orElse(Double.POSITIVE_INFINITY)
                          / regular.get(k).orElse(Double.NaN))
              .filter(each -> !Double.isNaN(each))
              .max()
              .orElse(0);
        };
    return IntStream.range(0, result.beams().count())
        .filter(beam -> ratio.applyAsDouble(beam) > result.beams().maxBroadening())
        .boxed()
        .max(Comparator.comparingDouble(ratio::applyAsDouble))
        .map(
            beam ->
                new Warning(
                    Topic.BROADENING,
                    "beams.maxBroadening: the "
                        + name(result.figures().get(beam))
                        + (Double.isFinite(ratio.applyAsDouble(beam))
                            ? " is "
                                + Numbers.fixed(ratio.applyAsDouble(beam), 3)
                                + " times as wide as the half-wavelength array's, more than the "
                                + Numbers.brief(result.beams().maxBroadening())
                                + " allowed"
                            : " does not fall to half power before the horizon, as the half-wavelength array's does")
                        + ". A search narrows it as far as the array may grow; else allow a greater length, or more broadening."));
  }

  /** Says so if a beam has clearly less realised gain than the benchmark's. */
  public static Optional<String> gainLoss(Evaluation result, Evaluation benchmark) {
    if (!result.basis().isVerified()
        || !result.patterns().gainScaled()
        || !benchmark.patterns().gainScaled()
        || !result.beams().directions().equals(benchmark.beams().directions())) {
      return Optional.empty();
    }
    IntToDoubleFunction loss =
        beam ->
            Numbers.decibels(
                benchmark.figures().get(beam).peak() / result.figures().get(beam).peak());
    return IntStream.range(0, result.beams().count())
        .boxed()
        .max(Comparator.comparingDouble(loss::applyAsDouble))
        .filter(beam -> loss.applyAsDouble(beam) > WORST_GAIN_LOSS_DB)
        .map(
            beam ->
                "The "
                    + name(result.figures().get(beam))
                    + " has "
                    + Numbers.fixed(loss.applyAsDouble(beam), 2)
                    + " dB less realised gain than the half-wavelength array's. Wider gaps (array.minSpacingWl) usually win some back"
                    + (result.trim().isNone()
                        ? "."
                        : "; method.maxGainLossDb limits only the trim's share of the loss."));
  }

  /** Says so if a search that was to trim the phases has left them geometric. */
  public static Optional<String> unusedTrim(Method method, Outcome outcome) {
    Evaluation best = outcome.best();
    boolean exhausted =
        outcome.reason() == StopReason.CONVERGED || outcome.reason() == StopReason.BUDGET;
    if (!method.phaseTrim() || !best.trim().isNone()) {
      return Optional.empty();
    }
    int furthest = furthestOff(best);
    boolean squints = squintOf(best, furthest) > TrimLimits.POINTING;
    if (!exhausted && !squints) {
      return Optional.empty();
    }
    return Optional.of(
        "method.phaseTrim: the result has geometric phases, as "
            + (exhausted
                ? "no trim within its limits gave a lower level."
                : "the search ended before a trim gave a lower level.")
            + (squints
                ? " The "
                    + peaksAt(best.figures().get(furthest))
                    + " A trim must bring it within a tenth of the half width, which can cost more than it gains. Raise method.maxGainLossDb, or leave out the widest scan angles."
                : ""));
  }

  private static Optional<String> squint(Evaluation evaluation) {
    return Optional.of(furthestOff(evaluation))
        .filter(beam -> squintOf(evaluation, beam) > WORST_SQUINT)
        .map(evaluation.figures()::get)
        .map(
            beam ->
                (evaluation.beams().scanUv().isEmpty()
                        ? "beams.scanDeg: the "
                        : "beams.scanUv: the ")
                    + peaksAt(beam)
                    + " Its level and gain are measured at that peak, not at the scan angle. Check that the element radiates that far from broadside.");
  }

  private static Optional<String> mismatch(Evaluation evaluation) {
    return evaluation.figures().stream()
        .filter(
            beam ->
                beam.worstActiveReflectionDb().orElse(WORST_REFLECTION_DB) > WORST_REFLECTION_DB)
        .max(Comparator.comparingDouble(beam -> beam.worstActiveReflectionDb().orElseThrow()))
        .map(
            beam -> {
              double worst = Collections.max(beam.activeReflection());
              return "Port "
                  + (beam.activeReflection().indexOf(worst) + 1)
                  + " is badly matched in the "
                  + name(beam)
                  + ": its active reflection is "
                  + Numbers.fixed(Numbers.decibels(worst), 1)
                  + " dB. Limit it with spec.maxActiveReflectionDb, raise array.minSpacingWl, scan less far, or retune the element.";
            });
  }

  private static int furthestOff(Evaluation evaluation) {
    return IntStream.range(0, evaluation.beams().count())
        .boxed()
        .max(Comparator.comparingDouble(beam -> squintOf(evaluation, beam)))
        .orElseThrow();
  }

  /** How far a beam peaks from its scan angle, in half widths. */
  private static double squintOf(Evaluation evaluation, int beam) {
    BeamFigures figures = evaluation.figures().get(beam);
    if (figures.plane().isPresent()) {
      return evaluation.maskUv(beam).distance(figures.plane().get().peak());
    }
    return Math.abs(figures.peakDeg() - figures.scanDeg())
        / evaluation.beams().reachDeg(beam, evaluation.layout().count());
  }

  private static String peaksAt(BeamFigures beam) {
    return name(beam)
        + " peaks at "
        + beam.plane()
            .map(plane -> plane.peak().text())
            .orElse(Numbers.fixed(beam.peakDeg(), 1) + " degrees")
        + ".";
  }

  private static String name(BeamFigures beam) {
    return "beam for "
        + beam.plane()
            .map(plane -> plane.scan().text())
            .orElse(Numbers.brief(beam.scanDeg()) + " degrees");
  }

  private static Optional<Warning> coarseGrid(Evaluation evaluation) {
    double length = evaluation.layout().length();
    double step = evaluation.patterns().grid().stepDeg();
    double needed = Math.toDegrees(1 / length) / SAMPLES_PER_LOBE;
    if (step <= needed || evaluation.layout().isPlanar()) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            Topic.COARSE_GRID,
            "beams.gridStepDeg: a step of "
                + Numbers.brief(step)
                + " degrees is too coarse for an array "
                + Numbers.significant(length, 4)
                + " wavelengths long, so side lobes can be higher between the grid angles than reported. Use a step below "
                + Numbers.significant(needed, 2)
                + " degrees.",
            Map.of("beams.gridStepDeg", Numbers.significant(Math.max(0.01, 0.6 * needed), 1))));
  }
}
