package org.spacetaper.synthesis;

import java.util.Map;
import java.util.Optional;
import org.spacetaper.array.BeamFigures;
import org.spacetaper.array.Evaluation;
import org.spacetaper.support.Numbers;
import org.spacetaper.support.Warning;

/** Says why an array's mask level and its peak side lobe differ, and what to do about it. */
final class MaskDifference {
  private static final double NOTICEABLE_DB = 0.3;
  private static final String HALF_WIDTH = "beams.halfWidthDeg";

  private final Evaluation evaluation;
  private final Warning.Topic topic;
  private final String subject;

  private MaskDifference(Evaluation evaluation, Warning.Topic topic, String owner) {
    this.evaluation = evaluation;
    this.topic = topic;
    subject =
        owner
            + " mask level is "
            + Numbers.fixed(evaluation.sllDb(), 2)
            + " dB, but "
            + (evaluation.peakSideLobeDb() > BeamFigures.NO_SIDE_LOBE_DB
                ? "the peak side lobe is " + Numbers.fixed(evaluation.peakSideLobeDb(), 2) + " dB"
                : "there is no side lobe");
  }

  static Optional<Warning> ofResult(Evaluation result) {
    return new MaskDifference(result, Warning.Topic.MASK, "the").warning();
  }

  static Optional<Warning> ofBenchmark(Evaluation benchmark) {
    return new MaskDifference(benchmark, Warning.Topic.BENCHMARK_MASK, "the benchmark's").warning();
  }

  private Optional<Warning> warning() {
    double byMask = evaluation.sll().ownDb() - evaluation.peakSideLobeDb();
    double byReference = evaluation.sllDb() - evaluation.sll().ownDb();
    if (Math.abs(byMask) <= NOTICEABLE_DB && Math.abs(byMask + byReference) <= NOTICEABLE_DB) {
      return Optional.empty();
    }
    if (Math.abs(byMask) <= NOTICEABLE_DB && -byReference > Math.abs(byMask)) {
      return Optional.of(sharedReference());
    }
    return Optional.of(byMask > 0 ? flank() : missedLobe());
  }

  private Warning sharedReference() {
    return new Warning(
        topic,
        "beams.reference: "
            + subject
            + ". The mask level is taken against the strongest beam, which flatters a weaker beam by its scan loss. Go by the peak side lobe, or set the reference to own.",
        Map.of("beams.reference", "own"));
  }

  private Warning flank() {
    if (evaluation.beams().isAutomatic()) {
      return new Warning(
          topic,
          "beams.maxBroadening: "
              + subject
              + ". A main lobe reaches beyond its region, so the mask level is that of its flank. A search narrows it as far as the array may grow; else allow a greater length, or more broadening.");
    }
    if (evaluation.beams().isPlanar()) {
      return new Warning(
          topic,
          "beams.radiusUv: "
              + subject
              + ". The radius lies inside the main lobe, so the mask level is that of its flank. Go by the peak side lobe, and raise the radius or leave it out.",
          Map.of("beams.radiusUv", ""));
    }
    return withoutHalfWidth(
        ". The half width of "
            + halfWidth()
            + " degrees lies inside the main lobe, so the mask level is that of the main lobe's flank and not of a side lobe.");
  }

  private Warning missedLobe() {
    int beam = evaluation.peakSideLobeBeam();
    BeamFigures figures = evaluation.figures().get(beam);
    double lobeDeg = figures.peakSideLobeDeg().orElseThrow();
    String lobe =
        ". The beam for "
            + Numbers.brief(figures.scanDeg())
            + " degrees has that lobe at "
            + Numbers.fixed(lobeDeg, 1)
            + " degrees, ";
    return withoutHalfWidth(
        lobe
            + (evaluation.mask(beam).contains(lobeDeg)
                ? "inside the half width of "
                    + halfWidth()
                    + " degrees, where the mask does not look."
                : "between the grid angles that the mask reads."));
  }

  private Warning withoutHalfWidth(String cause) {
    return new Warning(
        topic,
        HALF_WIDTH
            + ": "
            + subject
            + cause
            + " Go by the peak side lobe, and leave the half width out so that the search lowers it.",
        Map.of(HALF_WIDTH, ""));
  }

  private String halfWidth() {
    return Numbers.brief(evaluation.beams().halfWidthDeg());
  }
}
