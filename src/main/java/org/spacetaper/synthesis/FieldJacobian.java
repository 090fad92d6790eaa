package org.spacetaper.synthesis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spacetaper.array.Uv;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;

/**
 * The derivatives of one case's beams. A beam's level is read in a row of samples; what those are
 * is the business of the line or the plane.
 */
abstract sealed class FieldJacobian permits LineJacobian, PlaneJacobian {
  private final Map<Integer, Gradient> peakGrowth = new HashMap<>();

  abstract BeamFields beams();

  /** How many shared quantities a gradient has. */
  abstract int sharedQuantities();

  /** The length of a row of samples. */
  abstract int samples();

  /** Whether a sample counts toward the level; the others are zero. */
  abstract boolean counts(int beam, int sample);

  /** Those samples that together show a beam's level, whatever its phases. */
  abstract IntStream telling(int beam);

  abstract Complex value(int beam, int sample);

  abstract FieldGradient gradient(int beam, int sample);

  /**
   * Writes a beam's samples, as these fields or those of a nearby candidate have them, into a row.
   */
  abstract void read(BeamFields from, int beam, ComplexMatrix rows, int row);

  /**
   * Writes for each beam, from a first row on, {@code scale * (change - growth * value)} of its
   * samples, with their first-order change by a step.
   */
  abstract void change(
      Increment step,
      IntToDoubleFunction scale,
      IntToDoubleFunction growth,
      ComplexMatrix rows,
      int firstRow);

  /** The derivatives of a beam's peak. */
  abstract Gradient peakSlopes(int beam);

  /** The same while every element keeps its pattern, for these patterns in any steering. */
  abstract Gradient frozenPeakSlopes(BeamFields steered, int beam);

  /**
   * For each beam, the slopes of {@code S w} with a row per shared quantity; none where S stays.
   */
  abstract List<ComplexMatrix> reflections();

  /** A gradient that is all zero. */
  Gradient zero() {
    return new Gradient(sharedQuantities(), beams().ports());
  }

  /** The relative derivatives of a beam's peak; callers only read them. */
  Gradient peakGrowth(int beam) {
    return peakGrowth.computeIfAbsent(
        beam, same -> zero().plus(1 / beams().peak(beam), peakSlopes(beam)));
  }

  /**
   * The derivatives of a field over its beam's own peak, from those of the field, which it uses up.
   */
  FieldGradient overPeak(int beam, Complex value, FieldGradient field, double factor) {
    field.relativeTo(value, peakGrowth(beam));
    double scale = factor / beams().peak(beam);
    return new FieldGradient(zero().plus(scale, field.re()), zero().plus(scale, field.im()));
  }

  /** A multiple of the derivatives of a port's reflected wave, as far as S itself changes. */
  FieldGradient reflectionByCoupling(int beam, int port, Complex factor) {
    FieldGradient gradient = new FieldGradient(zero(), zero());
    for (int n = 0; !reflections().isEmpty() && n < sharedQuantities(); n++) {
      ComplexMatrix slopes = reflections().get(beam);
      gradient.addByShared(n, factor, unit(n) * slopes.re(n)[port], unit(n) * slopes.im(n)[port]);
    }
    return gradient;
  }

  /**
   * Adds a weighted derivative by one port's phase, and what that is by its position, which steers
   * it.
   */
  void addSteering(FieldGradient gradient, int beam, int port, Complex weight, Complex perRadian) {
    Complex turned = perRadian.times(beams().point().phaseFactor());
    Uv scan = beams().objective().beams().direction(beam);
    gradient.addByPhase(port, weight, turned.re(), turned.im());
    gradient.addByShared(port, weight.times(-Wavelength.K * scan.u()), turned.re(), turned.im());
    if (beams().layout().isPlanar()) {
      gradient.addByShared(
          beams().ports() + port, weight.times(-Wavelength.K * scan.v()), turned.re(), turned.im());
    }
  }

  /** What a shared quantity's unit is in this case's own. */
  double unit(int quantity) {
    return quantity < beams().ports() || beams().layout().isPlanar() ? beams().point().ratio() : 1;
  }
}
