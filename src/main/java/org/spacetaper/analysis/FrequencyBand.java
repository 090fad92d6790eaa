package org.spacetaper.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.PhaseShifter;
import org.spacetaper.array.Spec;
import org.spacetaper.array.Steering;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Key;

/** The frequencies at which a fixed physical layout is analysed, and how it is steered there. */
public record FrequencyBand(
    @Key(
            label = "Bandwidth (%)",
            min = 0.001,
            max = 100,
            help =
                "The whole width of the band, in percent of the design frequency at its centre. Leave empty for the band of the specification.")
        OptionalDouble widthPercent,
    @Key(
            label = "Frequencies",
            min = 2,
            max = 201,
            fallback = "11",
            help = "How many evenly spaced frequencies are solved, the band edges included.")
        int points,
    @Key(
            label = "Steering",
            fallback = "\"fixed-phase\"",
            help =
                "Phase shifters keep their phases, so beams squint. Delay lines keep the beams in place.")
        Steering steering,
    @Key(
            label = "Phase shifter bits",
            min = 1,
            max = PhaseShifter.MAX_BITS,
            help =
                "Quantises the phases at the design frequency. Leave empty for continuous phases.")
        OptionalInt bits) {
  public static final FrequencyBand DEFAULT =
      new FrequencyBand(OptionalDouble.of(10), 11, Steering.FIXED_PHASE, OptionalInt.empty());

  /** The specification's band and steering, as far as there are any. */
  public static FrequencyBand of(Optional<Spec> spec) {
    return new FrequencyBand(
        spec.flatMap(Spec::bandHz).isPresent() ? OptionalDouble.empty() : DEFAULT.widthPercent,
        DEFAULT.points,
        spec.map(Spec::steering).orElse(DEFAULT.steering),
        DEFAULT.bits);
  }

  /** One of the frequencies, counted from the lowest. */
  OperatingPoint point(Subject subject, int index) {
    double designHz = subject.frequencyHz();
    if (widthPercent.isPresent()) {
      double ratio =
          1 + widthPercent.getAsDouble() / 100 * (2.0 * index - (points - 1)) / (2 * (points - 1));
      return new OperatingPoint(designHz * ratio, designHz, steering);
    }
    List<Double> edges =
        subject
            .spec()
            .flatMap(Spec::bandHz)
            .orElseThrow(
                () ->
                    InputException.atKey(
                        "widthPercent",
                        "the project has no spec.bandHz to take the band from. Give a bandwidth."));
    return new OperatingPoint(
        edges.get(0) + (edges.get(1) - edges.get(0)) * index / (points - 1), designHz, steering);
  }
}
