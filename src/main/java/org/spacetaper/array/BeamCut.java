package org.spacetaper.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Stencil;

/**
 * The lobe finder: one beam's field magnitude over all angles, with its peaks, nulls and half-power
 * points found between the grid's angles. Places are indices of the grid that need not be whole.
 *
 * <p>The main lobe is the hill that the scan angle stands on. Every other local maximum is a side
 * lobe, also one at the horizon.
 */
public final class BeamCut {
  /** A field magnitude and its place. */
  public record Spot(double index, double magnitude) {}

  public static final double HALF_POWER = Math.sqrt(0.5);

  /** No aperture has two lobes within this share of a lobe's width; noise in patterns does. */
  private static final double RIPPLE = 0.4;

  /** No lobe's top lies further above its highest sample than this factor. */
  private static final double MOST_MISSED = 1.5;

  /** A step that is this much flatter than a neighbouring one may hide a shallow lobe. */
  private static final double FLAT = 0.3;

  private static final int SHOULDER_SAMPLES = 16;
  private static final double TOLERANCE = 1e-5;
  private static final int MAX_EVALUATIONS = 200;

  private final FieldSampling sampling;
  private final ComplexMatrix field;
  private final double[] magnitude;
  private final int last;
  private final int top;
  private final Spot peak;

  /** Finds the main lobe of one row of total fields, which is steered to the given angle. */
  public BeamCut(FieldSampling sampling, ComplexMatrix fields, int beam, double scanDeg) {
    this.sampling = sampling;
    field = sampling.centred(fields, beam);
    last = fields.columns() - 1;
    magnitude = new double[last + 1];
    double[] re = fields.re(beam);
    double[] im = fields.im(beam);
    for (int i = 0; i <= last; i++) {
      magnitude[i] = Math.sqrt(re[i] * re[i] + im[i] * im[i]);
    }
    top = climb((int) Math.round(grid().indexOf(scanDeg)));
    peak = extreme(top, 1, GoalType.MAXIMIZE);
  }

  public AngleGrid grid() {
    return sampling.grid();
  }

  public double magnitudeAt(double index) {
    Stencil stencil = Stencil.at(index, last + 1);
    double re = stencil.apply(field.re(0));
    double im = stencil.apply(field.im(0));
    return Math.sqrt(re * re + im * im);
  }

  public Spot at(double index) {
    return new Spot(index, magnitudeAt(index));
  }

  /** The top of the main lobe. */
  public Spot peak() {
    return peak;
  }

  /** The largest magnitude on the grid, leaving out the angles strictly between two indices. */
  public double highestSample(int before, int after) {
    double highest = 0;
    for (int i = 0; i <= last; i++) {
      highest = magnitude[i] > highest && (i <= before || i >= after) ? magnitude[i] : highest;
    }
    return highest;
  }

  /** The highest side lobe; a beam of very few elements may have none. */
  public Optional<Spot> highestSideLobe() {
    double highest = 0;
    for (int i = 0; i <= last; i++) {
      highest = magnitude[i] > highest && isSideLobeTop(i) ? magnitude[i] : highest;
    }
    return highestOf(sideLobes(highest).stream());
  }

  /** The side lobes in ascending order of angle. Those below the floor may be left out. */
  public List<Spot> sideLobes(double floor) {
    return sideLobes(0, last, floor);
  }

  private List<Spot> sideLobes(int from, int to, double floor) {
    List<Spot> lobes = new ArrayList<>();
    for (int i = from; i <= to; i++) {
      if (MOST_MISSED * magnitude[i] >= floor) {
        if (isSideLobeTop(i)) {
          lobes.add(extreme(i, 1, GoalType.MAXIMIZE));
        } else if (isShoulder(i)) {
          bumpAfter(i).ifPresent(lobes::add);
        }
      }
    }
    return lobes;
  }

  /** The highest field at and beyond the edges of a mask, or of this side lobe. */
  public Optional<Spot> highestOutside(Mask mask, Optional<Spot> sideLobe) {
    Stream<Spot> edges =
        DoubleStream.of(mask.fromDeg(), mask.toDeg())
            .filter(Double::isFinite)
            .mapToObj(edge -> at(grid().indexOf(edge)));
    Stream<Spot> strayPeak =
        Stream.of(peak).filter(spot -> !mask.contains(grid().angleAt(spot.index())));
    return highestOf(Stream.concat(Stream.concat(sideLobe.stream(), edges), strayPeak));
  }

  /**
   * Where the field can be highest in a range beside the main lobe: its ends, and the lobes in it.
   */
  public List<Spot> summits(Mask range) {
    Stream<Spot> ends =
        DoubleStream.of(range.fromDeg(), range.toDeg()).mapToObj(end -> at(grid().indexOf(end)));
    int from = Math.max(0, range.firstOutside(grid(), -1));
    int to = Math.min(last, range.firstOutside(grid(), 1));
    return Stream.concat(
            ends,
            sideLobes(from, to, 0).stream()
                .filter(lobe -> range.contains(grid().angleAt(lobe.index()))))
        .toList();
  }

  /** The main lobe as it is: from null to null, or to the horizon. */
  public Mask mainLobe() {
    return new Mask(grid().angleAt(firstNull(-1)), grid().angleAt(firstNull(1)));
  }

  private double firstNull(int side) {
    int end = flankEnd(side, 0);
    return end == 0 || end == last ? end : extreme(end, 1, GoalType.MINIMIZE).index();
  }

  /**
   * The grid index at which the main lobe's flank stops falling to one side.
   *
   * @param leastFall below half power, the flank also ends on a shoulder: where the field falls by
   *     less than this share of itself over the width of a side lobe
   */
  public int flankEnd(int side, double leastFall) {
    int i = top;
    for (; i + side >= 0 && i + side <= last; i += side) {
      double fall =
          magnitude[i] < HALF_POWER * peak.magnitude()
              ? leastFall * sampling.lobesBetween(i, i + side)
              : 0;
      if (!isRipple(i + side) && magnitude[i + side] >= magnitude[i] * (1 - fall)) {
        break;
      }
    }
    return i;
  }

  /** Where the field first falls to half power to one side; absent if not before the horizon. */
  public OptionalDouble halfPower(int side) {
    double level = HALF_POWER * peak.magnitude();
    for (int i = top + side; i >= 0 && i <= last && level > 0; i += side) {
      if (magnitudeAt(i) <= level) {
        double inner = i == top + side ? peak.index() : i - side;
        return OptionalDouble.of(
            new BrentSolver(1e-12, 1e-9, 0)
                .solve(
                    MAX_EVALUATIONS,
                    index -> magnitudeAt(index) - level,
                    Math.min(i, inner),
                    Math.max(i, inner)));
      }
    }
    return OptionalDouble.empty();
  }

  /** Absent where the main lobe does not fall to half power on both sides. */
  public OptionalDouble halfPowerWidthDeg() {
    double width = halfPower(1).orElse(Double.NaN) - halfPower(-1).orElse(Double.NaN);
    return Double.isNaN(width)
        ? OptionalDouble.empty()
        : OptionalDouble.of(width * grid().stepDeg());
  }

  private static Optional<Spot> highestOf(Stream<Spot> spots) {
    return spots.max(Comparator.comparingDouble(Spot::magnitude));
  }

  /** Goes uphill, over ripples and over angles without any field. */
  private int climb(int from) {
    int best = from;
    for (int side : new int[] {-1, 1}) {
      for (int i = from + side; i >= 0 && i <= last; i += side) {
        if (i != from + side && magnitude[best] > 0 && sampling.lobesBetween(from, i) > RIPPLE) {
          break;
        }
        best = magnitude[i] > magnitude[best] ? i : best;
      }
    }
    return best == from ? best : climb(best);
  }

  private boolean isRipple(int i) {
    return sampling.lobesBetween(top, i) <= RIPPLE && magnitude[i] > HALF_POWER * magnitude[top];
  }

  private boolean isSideLobeTop(int i) {
    return (i == 0 || magnitude[i] > magnitude[i - 1])
        && (i == last || magnitude[i] >= magnitude[i + 1])
        && magnitude[i] > 0
        && !isRipple(i);
  }

  /** Whether the samples rise or fall throughout, but hardly do so from this one to the next. */
  private boolean isShoulder(int i) {
    if (i < 1 || i + 2 > last) {
      return false;
    }
    double before = magnitude[i] - magnitude[i - 1];
    double step = (magnitude[i + 1] - magnitude[i]) * Math.signum(before);
    double after = (magnitude[i + 2] - magnitude[i + 1]) * Math.signum(before);
    return step > 0
        && step < Math.abs(before)
        && step <= after
        && step < FLAT * Math.max(Math.abs(before), after)
        && !isRipple(i);
  }

  /** A local maximum that no sample shows, within a step of the shoulder. */
  private Optional<Spot> bumpAfter(int shoulder) {
    double step = 1.0 / SHOULDER_SAMPLES;
    double[] fine = new double[3 * SHOULDER_SAMPLES + 1];
    Arrays.setAll(fine, k -> magnitudeAt(shoulder - 1 + k * step));
    return IntStream.range(1, fine.length - 1)
        .filter(k -> fine[k] > fine[k - 1] && fine[k] >= fine[k + 1])
        .mapToObj(k -> extreme(shoulder - 1 + k * step, step, GoalType.MAXIMIZE))
        .findFirst();
  }

  private Spot extreme(double near, double reach, GoalType goal) {
    SearchInterval interval =
        new SearchInterval(
            Math.max(0, near - reach) - near, Math.min(last, near + reach) - near, 0);
    UnivariatePointValuePair found =
        new BrentOptimizer(1e-10, TOLERANCE)
            .optimize(
                new MaxEval(MAX_EVALUATIONS),
                new UnivariateObjectiveFunction(offset -> magnitudeAt(near + offset)),
                goal,
                interval);
    return new Spot(near + found.getPoint(), found.getValue());
  }
}
