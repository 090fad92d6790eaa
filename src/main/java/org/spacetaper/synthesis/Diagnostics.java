package org.spacetaper.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spacetaper.array.Evaluation;
import org.spacetaper.support.Numbers;

/** Finds settings under which a side lobe level does not mean what it seems to. */
public final class Diagnostics {
  /** With fewer grid angles across a lobe, its top can be missed by more than 0.4 dB. */
  private static final double SAMPLES_PER_LOBE = 5;

  private Diagnostics() {}

  /** One sentence, with its remedy, for each doubt. */
  public static List<String> warnings(Evaluation evaluation) {
    return Stream.of(coarseGrid(evaluation), narrowHalfWidth(evaluation))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<String> coarseGrid(Evaluation evaluation) {
    double length = evaluation.layout().length();
    double step = evaluation.patterns().grid().stepDeg();
    double needed = Math.toDegrees(1 / length) / SAMPLES_PER_LOBE;
    if (step <= needed) {
      return Optional.empty();
    }
    return Optional.of(
        "beams.gridStepDeg: a step of "
            + Numbers.brief(step)
            + " degrees is too coarse for an array "
            + Numbers.significant(length, 4)
            + " wavelengths long, so side lobes can be higher between the grid angles than"
            + " reported. Use a step below "
            + Numbers.significant(needed, 2)
            + " degrees.");
  }

  private static Optional<String> narrowHalfWidth(Evaluation evaluation) {
    if (!evaluation.isLimitedByMainLobe()) {
      return Optional.empty();
    }
    return Optional.of(
        "beams.halfWidthDeg: the half width of "
            + Numbers.brief(evaluation.beams().halfWidthDeg())
            + " degrees lies inside the main lobe, so the level is that of the main lobe's flank"
            + " and not of a side lobe. Raise the half width, or let the array be longer.");
  }
}
