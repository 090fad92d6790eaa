package org.spacetaper.analysis;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.spacetaper.array.PhaseShifter;
import org.spacetaper.support.Key;
import org.spacetaper.support.Key.Unit;

/** The errors of a Monte Carlo analysis. They are independent from element to element. */
public record Tolerances(
    @Key(
            label = "Position error",
            unit = Unit.MILLIMETRE,
            min = 0,
            max = 1000,
            fallback = "0.02",
            help = "Standard deviation of each element's place along the array.")
        double positionMm,
    @Key(
            label = "Amplitude error",
            unit = Unit.DECIBEL,
            min = 0,
            max = 10,
            fallback = "0.3",
            help = "Standard deviation of each port's drive level.")
        double amplitudeDb,
    @Key(
            label = "Phase error",
            unit = Unit.DEGREE,
            min = 0,
            max = 180,
            fallback = "3",
            help = "Standard deviation of each port's phase.")
        double phaseDeg,
    @Key(
            label = "Phase shifter bits",
            min = 1,
            max = PhaseShifter.MAX_BITS,
            help = "Leave empty for continuous phases.")
        OptionalInt bits,
    @Key(
            label = "Failure probability",
            min = 0,
            max = 1,
            fallback = "0",
            help =
                "The chance, from 0 to 1, that an element is not driven. It stays terminated and still scatters.")
        double failureProbability,
    @Key(
            label = "Side lobe limit",
            unit = Unit.DECIBEL,
            min = -100,
            max = 0,
            help =
                "The peak side lobe that a good array keeps. Leave empty for 1 dB above the error-free one.")
        OptionalDouble limitDb,
    @Key(
            label = "Trials",
            min = 1,
            max = 1_000_000,
            fallback = "1000",
            help = "How many arrays are drawn.")
        int trials,
    @Key(label = "Seed", fallback = "1", help = "The same seed gives the same arrays.") long seed) {
  public static final Tolerances DEFAULT =
      new Tolerances(0.02, 0.3, 3, OptionalInt.empty(), 0, OptionalDouble.empty(), 1000, 1);
}
