package org.spacetaper.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.spacetaper.array.BandSource;
import org.spacetaper.array.Element;
import org.spacetaper.array.Evaluation;
import org.spacetaper.em.BuiltInSolver;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;
import org.spacetaper.support.RunControl;

/** Solves one physical array anew at each frequency of a band, with the built-in solver. */
public final class BandSweep {
  private BandSweep() {}

  /**
   * The figures from the lowest frequency to the highest. Where the band leaves the solver's range
   * of validity, the control's reporter is warned, and so it is of the frequency at which mask
   * level and peak side lobe differ most.
   *
   * @param progress is told the share that is done
   */
  public static List<BandPoint> run(
      Subject subject, FrequencyBand band, RunControl control, DoubleConsumer progress) {
    check(subject, band);
    Subject steered = subject.withBits(band.bits());
    List<BandPoint> points = new ArrayList<>();
    NavigableMap<Double, String> maskWarnings = new TreeMap<>();
    for (int point = 0; point < band.points(); point++) {
      control.checkpoint();
      Subject there = steered.at(band.point(subject, point));
      if (point == 0 || point == band.points() - 1) {
        there.solverWarnings().forEach(warning -> control.reporter().warn(at(there) + warning));
      }
      BandSource solver =
          BuiltInSolver.family(there.element(), there.frequencyHz(), there.column())
              .on(there.beams().grid());
      Evaluation beams = there.evaluate(there.patterns(solver, control));
      points.add(BandPoint.of(there.frequencyHz(), beams, subject.beams()));
      Verdict.maskWarning(beams)
          .ifPresent(
              text ->
                  maskWarnings.put(
                      Math.abs(beams.sllDb() - beams.peakSideLobeDb()), at(there) + text));
      progress.accept((point + 1.0) / band.points());
    }
    maskWarnings.descendingMap().values().stream().limit(1).forEach(control.reporter()::warn);
    return points;
  }

  /** Refuses at once a band that cannot be solved. */
  public static void check(Subject subject, FrequencyBand band) {
    if (subject.element() instanceof Element.Imported) {
      throw InputException.atKey(
          "element.type",
          "imported patterns hold one frequency, so a band cannot be analysed. Describe the element as a patch or a dipole.");
    }
    for (int edge : new int[] {0, band.points() - 1}) {
      Subject there = subject.at(band.point(subject, edge));
      try {
        there.requireSolvable();
      } catch (InputException e) {
        throw new InputException(at(there) + e.getMessage() + " Or narrow the band.", e);
      }
    }
  }

  private static String at(Subject there) {
    return "At " + Numbers.brief(there.frequencyHz() / 1e9) + " GHz: ";
  }
}
