package org.spacetaper.formats.folder;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.spacetaper.array.Layout;
import org.spacetaper.formats.farfield.FieldPair;
import org.spacetaper.formats.folder.Finding.Source;
import org.spacetaper.formats.folder.Finding.Topic;
import org.spacetaper.formats.folder.ImportOptions.PhaseOrigin;
import org.spacetaper.formats.folder.ImportOptions.TimeConvention;
import org.spacetaper.support.Numbers;

/**
 * Finds the phase origin and the time convention of a set of cuts, and refers each to its own
 * element under exp(+jωt).
 *
 * <p>The other time convention and ports that run against the axis leave the same trace. It is put
 * down to the axis only if that is free to turn and the convention is not in doubt.
 */
final class PhaseReference {
  private static final double CLEAR_RIPPLE_DB = 6;
  private static final double DOUBTFUL_WL = 0.2;
  private static final double WRONG_WL = 0.5;

  /** Over a shorter array, coupling moves the phase centres as far as position does. */
  private static final double SHORTEST_TELLING_WL = 0.9;

  /**
   * Phase centres are found from neighbour to neighbour and drift, so each is judged among this
   * many.
   */
  private static final int NEIGHBOURHOOD = 17;

  private static final double FURTHEST_NEIGHBOUR_WL = 20;
  private static final double FURTHEST_ORIGIN_WL = 2000;

  /**
   * How the files' phases are meant, which holds at every frequency.
   *
   * @param offsetsWl each element's distance from the phase origin; empty where that is its own
   * @param phaseCentresWl where the phases put the elements, if the origin was global
   */
  record Result(
      Orientation orientation,
      boolean conjugate,
      List<Double> offsetsWl,
      List<Double> phaseCentresWl) {
    /** The cuts as the product uses them, of patterns at a multiple of the design frequency. */
    List<Cut> cuts(List<PortPattern> patterns, double ratio) {
      List<Cut> turned = turned(patterns, orientation, conjugate);
      return offsetsWl.isEmpty()
          ? turned
          : IntStream.range(0, turned.size())
              .mapToObj(n -> moved(turned.get(n), offsetsWl.get(n) * ratio))
              .toList();
    }
  }

  private final List<PortPattern> patterns;
  private final Ports ports;
  private final Layout layout;
  private final ImportOptions options;
  private final Notes notes;

  PhaseReference(List<PortPattern> patterns, Ports ports, ImportOptions options, Notes notes) {
    this.patterns = patterns;
    this.ports = ports;
    this.options = options;
    this.notes = notes;
    layout = ports.layout();
  }

  Result apply(Orientation first) {
    List<Cut> cuts = patterns.stream().map(first::cut).toList();
    double widestGap =
        IntStream.range(0, layout.count() - 1).mapToDouble(layout::gap).max().orElse(0);
    double[] offsets =
        Aperture.offsetsWl(
            cuts,
            Math.min(
                FURTHEST_ORIGIN_WL,
                Math.min(layout.length(), Math.max(FURTHEST_NEIGHBOUR_WL, 2 * widestGap)) + 2));
    double slope = slope(offsets);
    boolean moving = Math.abs(slope) > 0.5;
    boolean global = isGlobal(moving);
    int trace = global ? (moving ? (int) Math.signum(slope) : 0) : moving ? 0 : rippleSign(cuts);
    if (global == moving) {
      checkCentres(offsets, moving ? Math.signum(slope) : 0);
    }
    Orientation orientation = turnsAxis(first, trace) ? first.reversed() : first;
    boolean conjugate = isNegativeTime(orientation.equals(first) ? trace : -trace);
    if (!orientation.equals(first)) {
      notes.warn(
          "The phases show that the ports are numbered toward "
              + orientation.axis().symbol()
              + ", so that is taken as the array axis. If the files use exp(-iωt) instead, set the import option timeConvention.");
    }
    return new Result(
        orientation,
        conjugate,
        global ? fromOrigin(turned(patterns, orientation, conjugate)) : List.of(),
        global && moving ? Arrays.stream(offsets).map(x -> trace * x).boxed().toList() : List.of());
  }

  private static List<Cut> turned(
      List<PortPattern> patterns, Orientation orientation, boolean conjugate) {
    return patterns.stream()
        .map(orientation::cut)
        .map(cut -> conjugate ? cut.map((angle, field) -> field.conjugate()) : cut)
        .toList();
  }

  /** How far the phase centres move for each wavelength of position. */
  private double slope(double[] offsets) {
    double mean = Arrays.stream(layout.positions()).sum() / layout.count();
    double product = 0;
    double square = Double.MIN_NORMAL;
    for (int n = 0; n < offsets.length; n++) {
      product += offsets[n] * (layout.position(n) - mean);
      square += Math.pow(layout.position(n) - mean, 2);
    }
    return product / square;
  }

  private boolean isTelling() {
    return layout.length() >= SHORTEST_TELLING_WL;
  }

  private boolean isGlobal(boolean moving) {
    boolean set = options.phaseOrigin() != PhaseOrigin.AUTO;
    boolean global = set ? options.phaseOrigin() == PhaseOrigin.GLOBAL : moving;
    notes.find(
        Topic.PHASE_ORIGIN,
        global ? "global" : "at each element",
        set ? Source.SET : isTelling() ? Source.DETECTED : Source.ASSUMED);
    if (!set && !isTelling()) {
      notes.warn(
          "The array is too short to show its phase origin for certain. Check it, and set the import option phaseOrigin.");
    } else if (global != moving && isTelling()) {
      notes.warn(
          "The phase origin is set to "
              + (global ? "global" : "element")
              + ", but the phases suggest "
              + (moving ? "a global one" : "one at each element")
              + ". Check the import option phaseOrigin.");
    }
    return global;
  }

  private int rippleSign(List<Cut> cuts) {
    Polarisation component = PatternImport.strongestComponent(cuts);
    UnaryOperator<Cut> coPolar =
        cut -> cut.map((angle, field) -> new FieldPair(component.of(field), field.second()));
    double inwardDb =
        Aperture.inwardDb(
            coPolar.apply(cuts.get(0)), coPolar.apply(cuts.get(cuts.size() - 1)), layout.length());
    return Math.abs(inwardDb) < CLEAR_RIPPLE_DB ? 0 : (int) Math.signum(inwardDb);
  }

  private void checkCentres(double[] offsets, double slope) {
    double[] errors =
        IntStream.range(0, offsets.length)
            .mapToDouble(n -> offsets[n] - slope * layout.position(n))
            .toArray();
    int span = Math.min(NEIGHBOURHOOD, errors.length);
    double[] apart =
        IntStream.range(0, errors.length)
            .mapToDouble(
                n ->
                    Math.abs(
                        errors[n]
                            - new Median()
                                .evaluate(
                                    errors,
                                    Math.max(0, Math.min(n - span / 2, errors.length - span)),
                                    span)))
            .toArray();
    int worst =
        IntStream.range(0, apart.length)
            .boxed()
            .max(Comparator.comparingDouble(n -> apart[n]))
            .orElseThrow();
    double error = apart[worst];
    String text =
        "its phase puts element "
            + (worst + 1)
            + " about "
            + Numbers.fixed(error, 2)
            + " wavelengths from its stated position. Check the order of the ports, the positions, and that all files have the same kind of phase origin.";
    if (error > WRONG_WL && options.phaseOrigin() == PhaseOrigin.AUTO) {
      throw patterns
          .get(worst)
          .fault(text + " To import the files all the same, set the import option phaseOrigin.");
    }
    if (error > DOUBTFUL_WL && isTelling()) {
      notes.warn(patterns.get(worst).name() + ": " + text);
    }
  }

  private boolean turnsAxis(Orientation orientation, int trace) {
    boolean axisFree =
        orientation.axisSource() == Source.DETECTED || orientation.axisSource() == Source.ASSUMED;
    return axisFree
        && switch (options.timeConvention()) {
          case AUTO -> trace < 0 && patterns.get(0).format().fixesTimeConvention();
          case POSITIVE -> trace < 0;
          case NEGATIVE -> trace > 0;
        };
  }

  private boolean isNegativeTime(int trace) {
    boolean set = options.timeConvention() != TimeConvention.AUTO;
    boolean negative = set ? options.timeConvention() == TimeConvention.NEGATIVE : trace < 0;
    Source unseen = patterns.get(0).format().fixesTimeConvention() ? Source.STATED : Source.ASSUMED;
    notes.find(
        Topic.TIME_CONVENTION,
        negative ? "exp(-iωt)" : "exp(+jωt)",
        set ? Source.SET : trace != 0 ? Source.DETECTED : unseen);
    if (negative) {
      notes.markConjugated();
    }
    if (negative && !set) {
      notes.warn(
          "The phases show the time convention exp(-iωt), so the patterns are conjugated. If the ports run against the angle or the axis instead, set the import options timeConvention and axis.");
    } else if (set && trace == (negative ? 1 : -1) && isTelling()) {
      notes.warn(
          "The phases contradict the chosen time convention and array axis. Check the import options timeConvention and axis.");
    }
    return negative;
  }

  /**
   * The global origin need not be the zero of the positions; what all ports then share is taken out
   * too.
   */
  private List<Double> fromOrigin(List<Cut> cuts) {
    double origin = ports.exact() ? 0 : originWl(cuts);
    return layout.toList().stream().map(position -> position - origin).toList();
  }

  private double originWl(List<Cut> cuts) {
    Polarisation component = PatternImport.strongestComponent(cuts);
    double reach = Math.min(FURTHEST_ORIGIN_WL, Math.abs(layout.centre()) + layout.length() + 2);
    // Coupling moves the centres of the two outer elements in opposite ways.
    double origin =
        -IntStream.of(0, cuts.size() - 1)
                .mapToDouble(
                    n ->
                        Aperture.centreWl(
                            moved(cuts.get(n), layout.position(n))
                                .map(
                                    (angle, field) ->
                                        new FieldPair(component.of(field), field.second())),
                            reach))
                .sum()
            / 2;
    return DoubleStream.of(
            0, layout.position(0), layout.centre(), layout.position(layout.count() - 1))
        .filter(likely -> Math.abs(likely - origin) < DOUBTFUL_WL)
        .findFirst()
        .orElse(origin);
  }

  private static Cut moved(Cut cut, double xWl) {
    return cut.map(
        (angle, field) -> field.times(Aperture.wave(-xWl, Math.sin(Math.toRadians(angle)))));
  }
}
