package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spacetaper.array.BeamFormer;
import org.spacetaper.array.FieldSampling;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.RunControl;

/**
 * The derivatives of a line's beam fields: those of fixed patterns, computed on demand, plus the
 * stored part that coupling adds.
 *
 * <p>Where that part would not fit the memory budget, it is kept only at each beam's highest
 * angles. The others rarely decide a step, and every step is checked on the true patterns.
 */
final class LineJacobian extends FieldJacobian {
  /** Samples this share of a lobe apart miss its top by at most 0.05 dB. */
  private static final double TELLING = 0.035;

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

  private final LineFields beams;
  private final List<Kept> coupled = new ArrayList<>();
  private final List<ComplexMatrix> reflections = new ArrayList<>();

  /** The exact slopes, from a few beams at a time. */
  LineJacobian(
      LineFields beams, Optional<CouplingJacobian> coupling, int budget, RunControl control) {
    this.beams = beams;
    int chunk = Math.max(1, budget / (beams.ports() * beams.grid().size()));
    int columns = Math.max(1, budget / (beams.ports() * beams.count()));
    for (int first = 0; coupling.isPresent() && first < beams.count(); first += chunk) {
      control.checkpoint();
      ComplexMatrix weights =
          beams.weights().rowRange(first, Math.min(first + chunk, beams.count()));
      for (ComplexMatrix all : coupling.get().slopes(weights)) {
        coupled.add(keep(coupled.size(), all, columns));
      }
      if (beams.objective().limitsReflection()) {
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
            .sorted(Comparator.comparingDouble(angle -> -beams.fields().get(beam, angle).abs()))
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

  @Override
  LineFields beams() {
    return beams;
  }

  @Override
  int sharedQuantities() {
    return coupled.isEmpty() ? beams.ports() : coupled.get(0).slopes.rows();
  }

  @Override
  int samples() {
    return beams.grid().size();
  }

  @Override
  boolean counts(int beam, int sample) {
    return beams.samples(beam).counts(sample);
  }

  @Override
  IntStream telling(int beam) {
    IntStream.Builder telling = IntStream.builder();
    for (int angle = 0, previous = -1; angle < samples(); angle++) {
      if (counts(beam, angle)
          && (previous < 0
              || beams.samples(beam).probe(angle).size() > 1
              || beams.sampling().lobesBetween(previous, angle) >= TELLING)) {
        telling.add(angle);
        previous = angle;
      }
    }
    return telling.build();
  }

  @Override
  Complex value(int beam, int sample) {
    return beams.samples(beam).probe(sample).read(beams.fields(), beam);
  }

  @Override
  FieldGradient gradient(int beam, int sample) {
    return field(beam, beams.samples(beam).probe(sample));
  }

  @Override
  void read(BeamFields from, int beam, ComplexMatrix rows, int row) {
    LineFields there = (LineFields) from;
    beams.samples(beam).read(there.samples(beam), there.fields(), beam, rows, row);
  }

  @Override
  void change(
      Increment step,
      IntToDoubleFunction scale,
      IntToDoubleFunction growth,
      ComplexMatrix rows,
      int firstRow) {
    ComplexMatrix change = change(step);
    for (int beam = 0; beam < beams.count(); beam++) {
      double factor = scale.applyAsDouble(beam);
      change.combine(beam, factor, beams.fields(), beam, -growth.applyAsDouble(beam) * factor);
      beams.samples(beam).read(change, beam, rows, firstRow + beam);
    }
  }

  @Override
  Gradient peakSlopes(int beam) {
    return magnitude(beam, beams.samples(beam).peak());
  }

  @Override
  Gradient frozenPeakSlopes(BeamFields steered, int beam) {
    LineFields line = (LineFields) steered;
    FieldSampling.Probe peak = line.samples(beam).peak();
    return frozenField(line, beam, peak).ofMagnitude(peak.read(line.fields(), beam));
  }

  @Override
  List<ComplexMatrix> reflections() {
    return reflections;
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

  private FieldGradient frozenField(BeamFields steered, int beam, FieldSampling.Probe probe) {
    FieldGradient gradient = new FieldGradient(zero(), zero());
    double perRadian = beams.point().phaseFactor();
    double steering = perRadian * beams.objective().beams().sine(beam);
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

  private ComplexMatrix frozenChange(Increment step) {
    ComplexMatrix weights = beams.weights();
    ComplexMatrix steered = new ComplexMatrix(beams.count(), beams.ports());
    ComplexMatrix moved = new ComplexMatrix(beams.count(), beams.ports());
    for (int beam = 0; beam < beams.count(); beam++) {
      double sine = beams.objective().beams().sine(beam);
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
