package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.spacetaper.array.BeamFormer;
import org.spacetaper.array.PhaseShifter;
import org.spacetaper.array.PhaseTrim;

/**
 * Chooses one beam's phase shifter states. From the rounded phases at several common offsets, it
 * anneals on a {@link PhaseModel}, and keeps the states that are best on the true patterns.
 */
final class ShifterSearch {
  private static final int OFFSETS = 12;

  /** The best so many offsets are annealed again, on a model taken at their new states. */
  private static final int REFINED = 4;

  private static final int MOVES_PER_PORT = 2000;

  /** With a trim, a state may lie so many steps from its continuous phase; without, under one. */
  private static final double TRIM_PLAY = 3;

  /**
   * The first temperature, in the level's rise by the rounding of one port; and the last's share.
   */
  private static final double HOT = 0.5;

  private static final double COOLED = 0.08;

  private record Found(Candidate candidate, int offset, List<Integer> states) {}

  private final Search search;
  private final Candidate continuous;
  private final double stepRad;
  private final int ports;
  private final SplittableRandom random;

  /** Takes a search for one beam, and that beam with its continuous phases. */
  ShifterSearch(Search search, Candidate continuous, PhaseShifter shifter) {
    this.search = search;
    this.continuous = continuous;
    stepRad = Math.toRadians(shifter.stepDeg());
    ports = continuous.layout().count();
    random = new SplittableRandom(search.method().seed());
  }

  Candidate best() {
    Comparator<Found> better =
        (one, other) ->
            one.candidate().isLowerThan(other.candidate())
                ? -1
                : other.candidate().isLowerThan(one.candidate()) ? 1 : 0;
    List<Found> all = new ArrayList<>();
    for (int offset = 0; offset < OFFSETS; offset++) {
      Found rounded = rounded(offset);
      all.add(Collections.min(List.of(rounded, annealed(rounded, HOT)), better));
    }
    all.sort(better);
    for (Found found : List.copyOf(all.subList(0, REFINED))) {
      Found again = annealed(found, HOT / 2);
      all.add(again);
      all.add(annealed(again, HOT / 4));
    }
    return Collections.min(all, better).candidate();
  }

  /** A port's continuous phase with a common offset, in steps. */
  private double wanted(int offset, int port) {
    return BeamFormer.phase(
                continuous.layout(), continuous.beams(), continuous.state().trim(), 0, port)
            / stepRad
        + (double) offset / OFFSETS;
  }

  private Found rounded(int offset) {
    int[] states = new int[ports];
    Arrays.setAll(states, port -> (int) Math.round(wanted(offset, port)));
    return judged(offset, states);
  }

  private Found judged(int offset, int[] states) {
    search.control().checkpoint();
    double[] trim = new double[ports];
    Arrays.setAll(
        trim,
        port ->
            states[port] * stepRad
                - BeamFormer.phase(
                    continuous.layout(), continuous.beams(), PhaseTrim.NONE, 0, port));
    return new Found(
        search.candidate(
            continuous.state().with(new PhaseTrim(new double[][] {trim})), continuous.patterns()),
        offset,
        Arrays.stream(states).boxed().toList());
  }

  private Found annealed(Found from, double heat) {
    PhaseModel model = new PhaseModel(from.candidate(), stepRad);
    double play = search.method().phaseTrim() ? TRIM_PLAY : 1;
    int[] states = from.states().stream().mapToInt(Integer::intValue).toArray();
    int[] best = states.clone();
    double cost = model.cost();
    double lowest = cost;
    int moves = MOVES_PER_PORT * Math.min(ports, 32);
    double temperature = heat * Math.min(1, stepRad / (ports * from.candidate().level())) / 2;
    double cooling = Math.pow(COOLED, 1.0 / moves);
    for (int move = 0; move < moves; move++, temperature *= cooling) {
      int one = random.nextInt(ports);
      int other = random.nextInt(ports);
      int byOne = random.nextBoolean() ? 1 : -1;
      int byOther = one == other ? 0 : random.nextInt(3) - 1;
      if (Math.abs(states[one] + byOne - wanted(from.offset(), one)) >= play
          || Math.abs(states[other] + byOther - wanted(from.offset(), other)) >= play) {
        continue;
      }
      if (model.turnIfBelow(
          one, byOne, other, byOther, cost + temperature * random.nextExponential())) {
        states[one] += byOne;
        states[other] += byOther;
        cost = model.cost();
        if (cost < lowest) {
          lowest = cost;
          best = states.clone();
        }
      }
    }
    return judged(from.offset(), best);
  }
}
