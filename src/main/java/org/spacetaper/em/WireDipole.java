package org.spacetaper.em;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.function.Sinc;
import org.spacetaper.array.Element;
import org.spacetaper.array.Footprint;
import org.spacetaper.array.FunctionPatterns;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Quadrature;

/**
 * A centre-fed tube along y, in overlapping piecewise-sinusoidal currents. Function n is the pair
 * that lies n segments to either side of the feed. Neighbours off the line also drive odd currents:
 * pairs of opposite sign, which follow the even ones. A ground is an image.
 */
final class WireDipole implements PlanarRadiator {
  static final int MACRO_FUNCTIONS = 4;
  private static final int PLANAR_FUNCTIONS = 8;

  /** The source field is uniform over the two middle segments. */
  private static final int SEGMENTS = 42;

  private static final int EVEN = SEGMENTS / 2;
  private static final double K = Wavelength.K;

  private final Element.Dipole dipole;
  private final double segment;
  private final int functions;

  /** A dipole in a line, with even functions only. */
  WireDipole(Element.Dipole dipole) {
    this(dipole, EVEN);
  }

  private WireDipole(Element.Dipole dipole, int functions) {
    this.dipole = dipole;
    this.functions = functions;
    this.segment = dipole.lengthWl() / SEGMENTS;
  }

  static PlanarRadiator inPlane(Element.Dipole dipole) {
    return new WireDipole(dipole, SEGMENTS - 1);
  }

  @Override
  public Footprint outline() {
    return new Footprint(footprint(), dipole.lengthWl());
  }

  @Override
  public List<Resolution> resolutions() {
    return List.of(new Resolution(0, 0.02 * dipole.lengthWl(), PLANAR_FUNCTIONS));
  }

  @Override
  public boolean mirrorsX() {
    return false;
  }

  @Override
  public boolean isPolarisedAlongX() {
    return false;
  }

  @Override
  public boolean isOdd(int function) {
    return function >= EVEN;
  }

  @Override
  public double[] loopPart(double[] current) {
    return new double[current.length];
  }

  /** How many segments a function's two pieces lie from the feed. */
  private int place(int function) {
    return isOdd(function) ? function - EVEN + 1 : function;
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
    double[] port = new double[functions];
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
    return reactions(mirrored(withImage(sums, 0, beside -> potentials(beside, 0))));
  }

  @Override
  public List<Wave> waves() {
    return List.of(new Wave(Complex.of(K), 0, Double.POSITIVE_INFINITY, this::envelope));
  }

  private ComplexMatrix envelope(double gap) {
    double distance = gap + footprint();
    DoubleFunction<Complex[]> potentials = beside -> potentials(beside, gap);
    return reactions(mirrored(withImage(potentials.apply(distance), distance, potentials)));
  }

  @Override
  public List<PlanarWave> planarWaves() {
    return List.of(
        new PlanarWave(Complex.of(K), 0, Double.POSITIVE_INFINITY, gap -> this::envelope));
  }

  private ComplexMatrix envelope(double dx, double dy) {
    double apart = Math.max(Math.abs(dx), 1e-4 * dipole.radiusWl());
    DoubleFunction<Complex[]> potentials =
        beside ->
            Arrays.copyOfRange(
                integrals(beside, dy - SEGMENTS * segment, 2 * SEGMENTS, Math.hypot(dx, dy)),
                1,
                2 * SEGMENTS);
    return reactions(withImage(potentials.apply(apart), apart, potentials));
  }

  private Complex[] withImage(
      Complex[] direct, double distance, DoubleFunction<Complex[]> potentials) {
    if (dipole.heightWl().isEmpty()) {
      return direct;
    }
    Complex[] image = potentials.apply(Math.hypot(distance, 2 * dipole.heightWl().getAsDouble()));
    return IntStream.range(0, direct.length)
        .mapToObj(n -> direct[n].minus(image[n]))
        .toArray(Complex[]::new);
  }

  /** Potentials from the middle on, continued to the other side. */
  private static Complex[] mirrored(Complex[] potentials) {
    return IntStream.range(1 - SEGMENTS, SEGMENTS)
        .mapToObj(n -> potentials[Math.abs(n)])
        .toArray(Complex[]::new);
  }

  /**
   * Entry n is the integral of {@code exp(-j k (R - delay)) / R} over a piecewise sinusoid, seen
   * from a point that lies n segments along the wire and so far beside it.
   */
  private Complex[] potentials(double beside, double delay) {
    Complex[] sums = integrals(beside, 0, SEGMENTS, delay);
    sums[0] = sums[0].times(2);
    return sums;
  }

  /** The same from a start along the wire. The first and the last entry lack their outer half. */
  private Complex[] integrals(double beside, double start, int segments, double delay) {
    Complex[] sums = new Complex[segments + 1];
    Arrays.fill(sums, Complex.ZERO);
    for (int n = 0; n < segments; n++) {
      // Substituting y = beside sinh(t) removes the peak of 1 / R.
      double lower = start + n * segment;
      double upper = start + (n + 1) * segment;
      double from = asinh(lower / beside);
      double to = asinh(upper / beside);
      Quadrature rule = Quadrature.uniform(from, to, 1 + (int) (to - from), 5);
      for (int i = 0; i < rule.size(); i++) {
        double y = beside * Math.sinh(rule.node(i));
        Complex wave =
            Complex.phase(-K * (Math.sqrt(y * y + beside * beside) - delay))
                .times(rule.weight(i) / Math.sin(K * segment));
        sums[n] = sums[n].plus(wave.times(Math.sin(K * (upper - y))));
        sums[n + 1] = sums[n + 1].plus(wave.times(Math.sin(K * (y - lower))));
      }
    }
    return sums;
  }

  private static double asinh(double x) {
    return Math.copySign(Math.log1p(Math.abs(x) + x * x / (1 + Math.sqrt(1 + x * x))), x);
  }

  /**
   * The field of a piecewise sinusoid is that of three point sources, at its peak and its ends.
   *
   * @param potentials for every offset in segments by which two wires overlap, lowest first
   */
  private ComplexMatrix reactions(Complex[] potentials) {
    Complex[] byOffset = new Complex[potentials.length - 2];
    Arrays.setAll(
        byOffset,
        n ->
            potentials[n]
                .plus(potentials[n + 2])
                .minus(potentials[n + 1].times(2 * Math.cos(K * segment)))
                .timesJ(1 / (4 * Math.PI * Math.sin(K * segment))));
    int level = byOffset.length / 2;
    ComplexMatrix reactions = new ComplexMatrix(functions, functions);
    for (int m = 0; m < functions; m++) {
      for (int n = 0; n < functions; n++) {
        int apart = place(m) - place(n);
        int across = place(m) + place(n);
        Complex sameSide =
            byOffset[level + apart].plus(byOffset[level - apart].times(sign(m) * sign(n)));
        Complex otherSide =
            byOffset[level + across].times(sign(n)).plus(byOffset[level - across].times(sign(m)));
        reactions.set(m, n, sameSide.plus(otherSide).times(pieces(m) * pieces(n) / 4.0));
      }
    }
    return reactions;
  }

  private int sign(int function) {
    return isOdd(function) ? -1 : 1;
  }

  private static int pieces(int function) {
    return function == 0 ? 1 : 2;
  }

  @Override
  public double[] energyCoordinates(double[] current) {
    double[] coordinates = Arrays.copyOf(current, 2 * functions + (functions > EVEN ? 1 : 0));
    for (int n = 0; n < functions; n++) {
      double next = n + 1 == EVEN || n + 1 == functions ? 0 : current[n + 1];
      coordinates[functions + n] = (next - current[n]) / (K * segment);
    }
    if (functions > EVEN) {
      coordinates[2 * functions] = current[EVEN] / (K * segment);
    }
    return coordinates;
  }

  @Override
  public Complex[] spectrum(double u) {
    return IntStream.range(0, functions)
        .mapToObj(n -> Complex.of(isOdd(n) ? 0 : pieces(n) * area()))
        .toArray(Complex[]::new);
  }

  @Override
  public ComplexMatrix transforms(double u, double v) {
    double turn = K * segment;
    Sinc sinc = new Sinc();
    double piece =
        turn
            * segment
            / Math.sin(turn)
            * sinc.value(turn * (1 + v) / 2)
            * sinc.value(turn * (1 - v) / 2);
    ComplexMatrix transforms = new ComplexMatrix(3, functions);
    for (int n = 0; n < functions; n++) {
      Complex upper = Complex.phase(turn * v * place(n)).times(piece * pieces(n) / 2);
      transforms.set(1, n, upper.plus(upper.conjugate().times(sign(n))));
    }
    return transforms;
  }

  @Override
  public FunctionPatterns.Response response(double cosine) {
    Complex across = factor(cosine);
    return new FunctionPatterns.Response(across.times(cosine), across, Complex.ZERO);
  }

  /** Over a ground, the phase origin is on the ground below the feed. */
  @Override
  public Complex fieldFactor(double angleRadians) {
    return factor(Math.cos(angleRadians));
  }

  private Complex factor(double cosine) {
    Complex free = new Complex(0, -K / (4 * Math.PI));
    return dipole.heightWl().isEmpty()
        ? free
        : free.timesJ(2 * Math.sin(K * dipole.heightWl().getAsDouble() * cosine));
  }
}
