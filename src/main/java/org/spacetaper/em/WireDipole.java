package org.spacetaper.em;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spacetaper.array.Element;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Quadrature;

/**
 * A centre-fed tube along y, in overlapping piecewise-sinusoidal currents. Function n is the pair
 * that lies n segments to either side of the feed. A ground is an image.
 */
final class WireDipole implements Radiator {
  static final int MACRO_FUNCTIONS = 4;

  /** The source field is uniform over the two middle segments. */
  private static final int SEGMENTS = 42;

  private static final int FUNCTIONS = SEGMENTS / 2;
  private static final double K = Wavelength.K;

  private final Element.Dipole dipole;
  private final double segment;

  WireDipole(Element.Dipole dipole) {
    this.dipole = dipole;
    this.segment = dipole.lengthWl() / SEGMENTS;
  }

  @Override
  public double footprint() {
    return 2 * dipole.radiusWl();
  }

  @Override
  public int macroFunctions() {
    return MACRO_FUNCTIONS;
  }

  @Override
  public double portOhm() {
    return dipole.portOhm();
  }

  @Override
  public double[] port() {
    double[] port = new double[FUNCTIONS];
    port[0] = port[1] = area() / (2 * segment);
    return port;
  }

  /** The integral of one piecewise sinusoid. */
  private double area() {
    return 2 * Math.tan(K * segment / 2) / K;
  }

  /**
   * The stored energy is that of the tube. The radiated power is that of a filament, as it is
   * between wires and in the far field, so that power balances exactly.
   */
  @Override
  public ComplexMatrix own() {
    Complex[] sums = new Complex[SEGMENTS];
    Complex[] onAxis = potentials(1e-9 * segment, 0);
    Arrays.setAll(sums, n -> new Complex(0, onAxis[n].im()));
    Quadrature around = Quadrature.graded(Math.PI, 2, 10, 0, 5);
    for (int i = 0; i < around.size(); i++) {
      Complex[] chord = potentials(footprint() * Math.sin(around.node(i) / 2), 0);
      for (int n = 0; n < SEGMENTS; n++) {
        sums[n] = sums[n].plus(chord[n].re() * around.weight(i) / Math.PI);
      }
    }
    return reactions(withImage(sums, 0, 0));
  }

  @Override
  public List<Wave> waves() {
    return List.of(new Wave(Complex.of(K), 0, Double.POSITIVE_INFINITY, this::envelope));
  }

  private ComplexMatrix envelope(double gap) {
    double distance = gap + footprint();
    return reactions(withImage(potentials(distance, gap), distance, gap));
  }

  private Complex[] withImage(Complex[] direct, double distance, double delay) {
    if (dipole.heightWl().isEmpty()) {
      return direct;
    }
    Complex[] image = potentials(Math.hypot(distance, 2 * dipole.heightWl().getAsDouble()), delay);
    return IntStream.range(0, SEGMENTS)
        .mapToObj(n -> direct[n].minus(image[n]))
        .toArray(Complex[]::new);
  }

  /**
   * Entry n is the integral of {@code exp(-j k (R - delay)) / R} over a piecewise sinusoid, seen
   * from a point that lies n segments along the wire and so far beside it.
   */
  private Complex[] potentials(double beside, double delay) {
    Complex[] sums = new Complex[SEGMENTS + 1];
    Arrays.fill(sums, Complex.ZERO);
    for (int n = 0; n < SEGMENTS; n++) {
      // Substituting y = beside sinh(t) removes the peak of 1 / R.
      double from = asinh(n * segment / beside);
      double to = asinh((n + 1) * segment / beside);
      Quadrature rule = Quadrature.uniform(from, to, 1 + (int) (to - from), 5);
      for (int i = 0; i < rule.size(); i++) {
        double y = beside * Math.sinh(rule.node(i));
        Complex wave =
            Complex.phase(-K * (Math.sqrt(y * y + beside * beside) - delay))
                .times(rule.weight(i) / Math.sin(K * segment));
        sums[n] = sums[n].plus(wave.times(Math.sin(K * ((n + 1) * segment - y))));
        sums[n + 1] = sums[n + 1].plus(wave.times(Math.sin(K * (y - n * segment))));
      }
    }
    sums[0] = sums[0].times(2);
    return sums;
  }

  private static double asinh(double x) {
    return Math.log1p(x + x * x / (1 + Math.sqrt(1 + x * x)));
  }

  /** The field of a piecewise sinusoid is that of three point sources, at its peak and its ends. */
  private ComplexMatrix reactions(Complex[] potentials) {
    Complex[] byOffset = new Complex[SEGMENTS - 1];
    Arrays.setAll(
        byOffset,
        n ->
            potentials[Math.abs(n - 1)]
                .plus(potentials[n + 1])
                .minus(potentials[n].times(2 * Math.cos(K * segment)))
                .timesJ(1 / (4 * Math.PI * Math.sin(K * segment))));
    ComplexMatrix reactions = new ComplexMatrix(FUNCTIONS, FUNCTIONS);
    for (int m = 0; m < FUNCTIONS; m++) {
      for (int n = 0; n < FUNCTIONS; n++) {
        reactions.set(
            m,
            n,
            byOffset[Math.abs(m - n)].plus(byOffset[m + n]).times(pieces(m) * pieces(n) / 2.0));
      }
    }
    return reactions;
  }

  private static int pieces(int function) {
    return function == 0 ? 1 : 2;
  }

  @Override
  public double[] energyCoordinates(double[] current) {
    double[] coordinates = Arrays.copyOf(current, 2 * FUNCTIONS);
    for (int n = 0; n < FUNCTIONS; n++) {
      double next = n + 1 < FUNCTIONS ? current[n + 1] : 0;
      coordinates[FUNCTIONS + n] = (next - current[n]) / (K * segment);
    }
    return coordinates;
  }

  @Override
  public Complex[] spectrum(double u) {
    return IntStream.range(0, FUNCTIONS)
        .mapToObj(n -> Complex.of(pieces(n) * area()))
        .toArray(Complex[]::new);
  }

  /** Over a ground, the phase origin is on the ground below the feed. */
  @Override
  public Complex fieldFactor(double angleRadians) {
    Complex free = new Complex(0, -K / (4 * Math.PI));
    return dipole.heightWl().isEmpty()
        ? free
        : free.timesJ(2 * Math.sin(K * dipole.heightWl().getAsDouble() * Math.cos(angleRadians)));
  }
}
