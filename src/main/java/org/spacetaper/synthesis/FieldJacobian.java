package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spacetaper.array.BeamFormer;
import org.spacetaper.array.FieldSampling;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.RunControl;

/**
 * The derivatives of one case's beam fields: those of fixed patterns, computed on demand, plus the
 * stored part that coupling adds.
 *
 * <p>Where that part would not fit the memory budget, it is kept only at each beam's highest
 * angles. The others rarely decide a step, and every step is checked on the true patterns.
 */
final class FieldJacobian {
  /** Complex numbers that are kept, at 16 bytes each. */
  static final int BUDGET = 8_000_000;

  /**
   * One beam's coupling part: a row per shared quantity, and a column for each of the sorted
   * angles.
   */
  private static final class Kept {
    final int[] angles;
    final ComplexMatrix slopes;

    Kept(int[] angles, ComplexMatrix slopes) {
      this.angles = angles;
      this.slopes = slopes;
    }
  }

  private final BeamFields beams;
  private final List<Kept> coupled = new ArrayList<>();
  private final List<ComplexMatrix> reflections = new ArrayList<>();
  private final Map<Integer, Gradient> peakGrowth = new HashMap<>();

  /** The slopes of fixed patterns. */
  FieldJacobian(BeamFields beams) {
    this.beams = beams;
  }

  /** The exact slopes, from a few beams at a time. */
  FieldJacobian(
      BeamFields beams, Optional<CouplingJacobian> coupling, int budget, RunControl control) {
    this(beams);
    int chunk = Math.max(1, budget / (beams.ports() * beams.grid().size()));
    int columns = Math.max(1, budget / (beams.ports() * beams.count()));
    for (int first = 0; coupling.isPresent() && first < beams.count(); first += chunk) {
      control.checkpoint();
      ComplexMatrix weights =
          beams.weights().rowRange(first, Math.min(first + chunk, beams.count()));
      for (ComplexMatrix all : coupling.get().slopes(weights)) {
        coupled.add(keep(coupled.size(), all, columns));
      }
      if (beams.limitsReflection()) {
        reflections.addAll(coupling.get().reflectionSlopes(weights));
      }
    }
  }

  private Kept keep(int beam, ComplexMatrix all, int columns) {
    if (columns >= all.columns()) {
      return new Kept(IntStream.range(0, all.columns()).toArray(), all);
    }
    int[] angles =
        IntStream.range(0, all.columns())
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    angle -> -BeamFields.magnitude(beams.fields().get(beam, angle))))
            .limit(columns)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
    ComplexMatrix kept = new ComplexMatrix(all.rows(), columns);
    for (int n = 0; n < all.rows(); n++) {
      for (int column = 0; column < columns; column++) {
        kept.set(n, column, all.re(n)[angles[column]], all.im(n)[angles[column]]);
      }
    }
    return new Kept(angles, kept);
  }

  BeamFields beams() {
    return beams;
  }

  /** How many shared quantities a gradient has. */
  int sharedQuantities() {
    return coupled.isEmpty() ? beams.ports() : coupled.get(0).slopes.rows();
  }

  /** A gradient that is all zero. */
  Gradient zero() {
    return new Gradient(sharedQuantities(), beams.ports());
  }

  FieldGradient field(int beam, FieldSampling.Probe probe) {
    FieldGradient gradient = frozenField(beams, beam, probe);
    for (int k = 0; !coupled.isEmpty() && k < probe.size(); k++) {
      Kept kept = coupled.get(beam);
      int column = Arrays.binarySearch(kept.angles, probe.angle(k));
      for (int n = 0; column >= 0 && n < kept.slopes.rows(); n++) {
        gradient.addByShared(
            n,
            probe.weight(k),
            unit(n) * kept.slopes.re(n)[column],
            unit(n) * kept.slopes.im(n)[column]);
      }
    }
    return gradient;
  }

  /** The derivatives while every element keeps its pattern, of these patterns in any steering. */
  FieldGradient frozenField(BeamFields steered, int beam, FieldSampling.Probe probe) {
    FieldGradient gradient = new FieldGradient(zero(), zero());
    double perRadian = beams.point().phaseFactor();
    double steering = perRadian * beams.designSine(beam);
    double[] weightRe = steered.weights().re(beam);
    double[] weightIm = steered.weights().im(beam);
    for (int k = 0; k < probe.size(); k++) {
      int angle = probe.angle(k);
      double perWavelength =
          Wavelength.K * (beams.point().ratio() * beams.sampling().sines()[angle] - steering);
      for (int n = 0; n < beams.ports(); n++) {
        double re = beams.placed().re(n)[angle];
        double im = beams.placed().im(n)[angle];
        double turnedRe = -(weightRe[n] * im + weightIm[n] * re);
        double turnedIm = weightRe[n] * re - weightIm[n] * im;
        gradient.addByShared(
            n, probe.weight(k), perWavelength * turnedRe, perWavelength * turnedIm);
        gradient.addByPhase(n, probe.weight(k), perRadian * turnedRe, perRadian * turnedIm);
      }
    }
    return gradient;
  }

  Gradient magnitude(int beam, FieldSampling.Probe probe) {
    return field(beam, probe).ofMagnitude(probe.read(beams.fields(), beam));
  }

  /** The derivatives of the magnitude at an index of the grid that need not be whole. */
  Gradient magnitude(int beam, double index) {
    return magnitude(beam, beams.sampling().probe(index));
  }

  /** The relative derivatives of a beam's peak; callers only read them. */
  Gradient peakGrowth(int beam) {
    return peakGrowth.computeIfAbsent(
        beam, same -> zero().plus(1 / beams.peak(beam), magnitude(beam, beams.peakProbe(beam))));
  }

  /** The derivatives of a field over its beam's own peak. */
  FieldGradient overPeak(int beam, FieldSampling.Probe probe) {
    FieldGradient field =
        field(beam, probe).relativeTo(probe.read(beams.fields(), beam), peakGrowth(beam));
    return new FieldGradient(
        zero().plus(1 / beams.peak(beam), field.re()),
        zero().plus(1 / beams.peak(beam), field.im()));
  }

  /** A multiple of the derivatives of a port's reflected wave, as far as S itself changes. */
  FieldGradient reflectionByCoupling(int beam, int port, Complex factor) {
    FieldGradient gradient = new FieldGradient(zero(), zero());
    for (int n = 0; !reflections.isEmpty() && n < sharedQuantities(); n++) {
      ComplexMatrix slopes = reflections.get(beam);
      gradient.addByShared(n, factor, unit(n) * slopes.re(n)[port], unit(n) * slopes.im(n)[port]);
    }
    return gradient;
  }

  /** The first-order change of all fields by a step. */
  ComplexMatrix change(Increment step) {
    ComplexMatrix change = frozenChange(step);
    for (int beam = 0; beam < coupled.size(); beam++) {
      Kept kept = coupled.get(beam);
      ComplexMatrix sum = new ComplexMatrix(1, kept.angles.length);
      for (int n = 0; n < kept.slopes.rows(); n++) {
        addMultiple(sum.re(0), unit(n) * step.shared(n), kept.slopes.re(n));
        addMultiple(sum.im(0), unit(n) * step.shared(n), kept.slopes.im(n));
      }
      for (int column = 0; column < sum.columns(); column++) {
        change.re(beam)[kept.angles[column]] += sum.re(0)[column];
        change.im(beam)[kept.angles[column]] += sum.im(0)[column];
      }
    }
    return change;
  }

  /** What a shared quantity's unit is in this case's own. */
  private double unit(int quantity) {
    return quantity < beams.ports() ? beams.point().ratio() : 1;
  }

  private ComplexMatrix frozenChange(Increment step) {
    ComplexMatrix weights = beams.weights();
    ComplexMatrix steered = new ComplexMatrix(beams.count(), beams.ports());
    ComplexMatrix moved = new ComplexMatrix(beams.count(), beams.ports());
    for (int beam = 0; beam < beams.count(); beam++) {
      double sine = beams.designSine(beam);
      for (int n = 0; n < beams.ports(); n++) {
        double path = Wavelength.K * step.shared(n);
        double turn = beams.point().phaseFactor() * (step.phase(beam, n) - sine * path);
        path *= beams.point().ratio();
        steered.set(beam, n, -turn * weights.im(beam)[n], turn * weights.re(beam)[n]);
        moved.set(beam, n, -path * weights.im(beam)[n], path * weights.re(beam)[n]);
      }
    }
    ComplexMatrix change = BeamFormer.fields(steered, beams.placed());
    ComplexMatrix perSine = BeamFormer.fields(moved, beams.placed());
    for (int beam = 0; beam < beams.count(); beam++) {
      addProduct(change.re(beam), beams.sampling().sines(), perSine.re(beam));
      addProduct(change.im(beam), beams.sampling().sines(), perSine.im(beam));
    }
    return change;
  }

  private static void addProduct(double[] sum, double[] a, double[] b) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a[i] * b[i];
    }
  }

  private static void addMultiple(double[] sum, double factor, double[] row) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * row[i];
    }
  }
}
