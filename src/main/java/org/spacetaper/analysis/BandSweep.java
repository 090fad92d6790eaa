package org.spacetaper.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.spacetaper.array.BeamFormer;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Element;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PhaseTrim;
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
      Subject there = retuned(steered, band.ratio(point), band.steering());
      if (point == 0 || point == band.points() - 1) {
        BuiltInSolver.warnings(there.element(), there.frequencyHz(), there.layout())
            .forEach(warning -> control.reporter().warn(at(there) + warning));
      }
      PatternSet patterns =
          BuiltInSolver.model(there.element(), there.frequencyHz(), there.beams().grid(), control)
              .patterns(there.layout(), control);
      Evaluation beams = Evaluation.of(there.layout(), patterns, there.beams(), there.trim());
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
      Subject there = retuned(subject, band.ratio(edge), band.steering());
      try {
        BuiltInSolver.check(there.element(), there.frequencyHz(), there.layout().count());
      } catch (InputException e) {
        throw new InputException(at(there) + e.getMessage() + " Or narrow the band.", e);
      }
    }
  }

  private static String at(Subject there) {
    return "At " + Numbers.brief(there.frequencyHz() / 1e9) + " GHz: ";
  }

  /** The same hardware and settings, described in wavelengths of another frequency. */
  private static Subject retuned(Subject subject, double ratio, FrequencyBand.Steering steering) {
    Layout layout = subject.layout().scaled(ratio);
    Beams design = subject.beams();
    boolean delayed = steering == FrequencyBand.Steering.TIME_DELAY;
    Beams beams =
        delayed
            ? design
            : design.withScans(
                IntStream.range(0, design.count())
                    .mapToObj(
                        beam ->
                            Math.toDegrees(
                                Math.asin(Math.max(-1, Math.min(1, design.sine(beam) / ratio)))))
                    .toList());
    double[][] trim = new double[beams.count()][layout.count()];
    for (int beam = 0; beam < beams.count(); beam++) {
      for (int port = 0; port < layout.count(); port++) {
        double phase = BeamFormer.phase(subject.layout(), design, subject.trim(), beam, port);
        trim[beam][port] =
            (delayed ? phase * ratio : phase)
                - BeamFormer.phase(layout, beams, PhaseTrim.NONE, beam, port);
      }
    }
    return new Subject(
        subject.element().scaled(ratio),
        subject.frequencyHz() * ratio,
        layout,
        beams,
        new PhaseTrim(trim));
  }
}
