package org.spacetaper.analysis;

import java.util.OptionalInt;
import org.spacetaper.array.PhaseShifter;
import org.spacetaper.support.Key;

/** The frequencies at which a fixed physical layout is analysed, and how it is steered there. */
public record FrequencyBand(
    @Key(
            label = "Bandwidth (%)",
            min = 0.001,
            max = 100,
            fallback = "10",
            help = "The whole width of the band, in percent of the design frequency at its centre.")
        double widthPercent,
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
      new FrequencyBand(10, 11, Steering.FIXED_PHASE, OptionalInt.empty());

  /** What becomes of the design frequency's port phases at other frequencies. */
  public enum Steering {
    FIXED_PHASE("each port keeps its phase, and the side lobe region follows the squinted beam"),
    TIME_DELAY("each port keeps its time delay, so the beams do not squint");

    private final String description;

    Steering(String description) {
      this.description = description;
    }

    public String description() {
      return description;
    }
  }

  /** A point's frequency over the design frequency. */
  double ratio(int point) {
    return 1 + widthPercent / 100 * (2.0 * point - (points - 1)) / (2 * (points - 1));
  }
}
