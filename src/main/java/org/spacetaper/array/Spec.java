package org.spacetaper.array;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Key;
import org.spacetaper.support.Key.Unit;
import org.spacetaper.support.Numbers;

/** What an array must keep to be built. Each limit holds for every beam, port and frequency. */
public record Spec(
    @Key(
            label = "Band",
            unit = Unit.HERTZ,
            min = 1e3,
            max = 1e13,
            help =
                "The lowest and the highest frequency. Leave empty for the design frequency alone.")
        Optional<List<Double>> bandHz,
    @Key(
            label = "Steering",
            fallback = "\"fixed-phase\"",
            help =
                "Phase shifters keep their phases, so beams squint. Delay lines keep the beams in place.")
        Steering steering,
    @Key(
            label = "Largest active reflection",
            unit = Unit.DECIBEL,
            min = -60,
            max = 0,
            help = "At any port. Leave empty for no limit.")
        OptionalDouble maxActiveReflectionDb,
    @Key(
            label = "Least gain (dBi)",
            min = -30,
            max = 60,
            help = "The realised gain of each beam's peak. Leave empty for no limit.")
        OptionalDouble minGainDbi,
    @Key(
            label = "Quiet zones",
            fallback = "[]",
            help =
                "Directions in which every beam stays below a level, except inside its main lobe. On each line: from and to in degrees, and the level in dB.")
        List<Zone> zones,
    @Key(
            label = "Phase shifter bits",
            min = 1,
            max = PhaseShifter.MAX_BITS,
            help = "The phases are states of such a shifter. Leave empty for continuous phases.")
        OptionalInt phaseBits) {
  public static final int MAX_ZONES = 32;

  /** No limits at all; the level is still the exact one. */
  public static final Spec EMPTY =
      new Spec(
          Optional.empty(),
          Steering.FIXED_PHASE,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          List.of(),
          OptionalInt.empty());

  /** The highest frequency over the lowest. */
  private static final double WIDEST_BAND = 3;

  /** A band is checked in steps of at most this share of the frequency, within the counts below. */
  private static final double CHECK_STEP = 0.006;

  private static final int FEWEST_STEPS = 8;
  private static final int MOST_STEPS = 32;

  public Spec {
    bandHz = bandHz.map(List::copyOf);
    zones = List.copyOf(zones);
    bandHz.ifPresent(Spec::checkBand);
    if (zones.size() > MAX_ZONES) {
      throw InputException.atKey(
          "spec.zones",
          "it lists " + zones.size() + " zones. Join them into at most " + MAX_ZONES + ".");
    }
  }

  private static void checkBand(List<Double> band) {
    if (band.size() != 2) {
      throw InputException.atKey(
          "spec.bandHz",
          "a band has two frequencies, not "
              + band.size()
              + ". Give the lowest and the highest, as in [27.5e9, 28.35e9].");
    }
    if (!(band.get(0) < band.get(1))) {
      throw InputException.atKey(
          "spec.bandHz",
          "the band runs from "
              + inGigahertz(band)
              + ". Give the lower frequency first, and a higher one after it.");
    }
    if (band.get(1) > WIDEST_BAND * band.get(0)) {
      throw InputException.atKey(
          "spec.bandHz",
          "the band from "
              + inGigahertz(band)
              + " is wider than "
              + Numbers.brief(WIDEST_BAND)
              + " to 1. Narrow it, or check that it is in hertz.");
    }
  }

  private static String inGigahertz(List<Double> band) {
    return Numbers.brief(band.get(0) / 1e9) + " to " + Numbers.brief(band.get(1) / 1e9) + " GHz";
  }

  /** Refuses limits that mean nothing for this element, frequency and beams. */
  public void requireFit(Element element, double frequencyHz, Beams beams) {
    if (bandHz.isPresent()
        && !(frequencyHz >= bandHz.get().get(0) && frequencyHz <= bandHz.get().get(1))) {
      throw InputException.atKey(
          "spec.bandHz",
          "the band from "
              + inGigahertz(bandHz.get())
              + " leaves out frequencyHz, "
              + Numbers.brief(frequencyHz / 1e9)
              + " GHz, at which the beams are steered. Choose a frequency inside the band.");
    }
    if (element.isIdeal() && (minGainDbi.isPresent() || maxActiveReflectionDb.isPresent())) {
      throw InputException.atKey(
          minGainDbi.isPresent() ? "spec.minGainDbi" : "spec.maxActiveReflectionDb",
          "an ideal element has neither a realised gain nor a match. Remove this limit, or choose a patch, a dipole or imported patterns as element.type.");
    }
    for (Zone zone : zones) {
      if (beams.directions().stream().allMatch(zone::contains)) {
        throw InputException.atKey(
            "spec.zones",
            "the zone from "
                + Numbers.brief(zone.fromDeg())
                + " to "
                + Numbers.brief(zone.toDeg())
                + " degrees lies over every beam. Narrow it, or move it out of beams.scanDeg; the search lowers all side lobes without a zone.");
      }
    }
  }

  /** The design frequency and then the band's edges: where a search begins. */
  public List<OperatingPoint> edges(double frequencyHz) {
    return points(frequencyHz, 1);
  }

  /**
   * The design frequency and then at least nine over the band, ascending: where a result is
   * checked.
   */
  public List<OperatingPoint> checkPoints(double frequencyHz) {
    int steps = FEWEST_STEPS;
    double width = bandHz.map(band -> band.get(1) - band.get(0)).orElse(0.0);
    while (steps < MOST_STEPS && width / steps > CHECK_STEP * frequencyHz) {
      steps *= 2;
    }
    return points(frequencyHz, steps);
  }

  private List<OperatingPoint> points(double frequencyHz, int steps) {
    Stream<Double> others =
        bandHz.stream()
            .flatMap(
                band ->
                    IntStream.rangeClosed(0, steps)
                        .mapToObj(
                            k ->
                                k == steps
                                    ? band.get(1)
                                    : band.get(0) + (band.get(1) - band.get(0)) * k / steps))
            .filter(other -> Math.abs(other / frequencyHz - 1) > 1e-9);
    return Stream.concat(Stream.of(frequencyHz), others)
        .map(each -> new OperatingPoint(each, frequencyHz, steering))
        .toList();
  }

  public Optional<PhaseShifter> shifter() {
    return phaseBits.stream().mapToObj(PhaseShifter::new).findAny();
  }

  /** The state with its phases rounded to the shifter's states, where there is a shifter. */
  public ArrayState realised(ArrayState state, Beams beams) {
    return shifter()
        .filter(each -> !each.realises(state.layout(), beams, state.trim()))
        .map(each -> state.with(each.quantise(state.layout(), beams, state.trim())))
        .orElse(state);
  }
}
