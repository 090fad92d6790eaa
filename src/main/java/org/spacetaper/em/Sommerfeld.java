package org.spacetaper.em;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.Bessel;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.OctaveTable;
import org.spacetaper.numeric.Quadrature;

/**
 * Turns a {@link Spectrum} into functions of the distance. Nearby it integrates along the real
 * axis, with a detour above the branch point and the poles. Far away it closes that path in the
 * lower half plane, which splits the field into a space wave and the surface waves.
 */
final class Sommerfeld {
  /** From this distance, in wavelengths, leaky waves have died out and the split form holds. */
  static final double FAR = 4;

  private static final double K = Wavelength.K;
  private static final double TOLERANCE = 1e-8;
  private static final int POINTS = 8;

  /** The width, times the distance, of the smooth window that ends the real axis. */
  private static final double WINDOW = 70;

  private final Slab slab;
  private final List<Complex> poles;
  private final double cutAngle;

  private record Node(Complex k, Complex weight) {}

  private record Term(Complex k, Complex first, Complex second) {}

  Sommerfeld(Slab slab) {
    this.slab = slab;
    List<Complex> candidates = slab.surfaceWaves();
    // The branch cut runs down from k0, leaning away from the first pole.
    boolean leanLeft = candidates.isEmpty() || horizontal(candidates.get(0)).re() >= K;
    cutAngle = Math.toRadians(leanLeft ? -110 : -70);
    poles =
        candidates.stream()
            .filter(
                kz ->
                    kz.im() < 0 && kz.timesJ(1).arg() * 2 - horizontal(kz).plus(K).arg() > cutAngle)
            .toList();
  }

  private static Complex horizontal(Complex kz) {
    return Slab.horizontalSquared(kz).sqrt();
  }

  /** The whole field, at any distance, but at a cost that grows with it. */
  KernelWave near(Spectrum spectrum) {
    return new KernelWave(
        Complex.of(K),
        new OctaveTable(
            start -> {
              List<Term> terms = new ArrayList<>();
              for (Node node :
                  path(Math.max(start, spectrum.radius() / 2), 2 * (start + spectrum.radius()))) {
                Complex[] kernels = spectrum.at(Slab.vertical(node.k));
                terms.add(
                    new Term(node.k, kernels[0].times(node.weight), kernels[1].times(node.weight)));
              }
              return distance ->
                  sum(terms, k -> Bessel.j0(k.times(distance)), Complex.phase(K * distance));
            },
            TOLERANCE));
  }

  /** The space wave and each surface wave, whose sum is the field beyond {@link #FAR}. */
  List<KernelWave> far(Spectrum spectrum) {
    List<KernelWave> parts = new ArrayList<>();
    parts.add(
        new KernelWave(
            Complex.of(K),
            new OctaveTable(
                start -> outgoing(alongCut(spectrum, start), Complex.of(K)), TOLERANCE)));
    for (Complex pole : poles) {
      Term term = residue(spectrum, pole);
      parts.add(
          new KernelWave(
              term.k, new OctaveTable(start -> outgoing(List.of(term), term.k), TOLERANCE)));
    }
    return parts;
  }

  /** The value at the centre of a kernel whose source has this radius. */
  Complex atOrigin(UnaryOperator<Complex> kernel, double radius) {
    return path(radius / 2, 2 * radius).stream()
        .map(node -> kernel.apply(Slab.vertical(node.k)).times(node.weight))
        .reduce(Complex.ZERO, Complex::plus);
  }

  private static DoubleFunction<double[]> outgoing(List<Term> terms, Complex carrier) {
    return distance ->
        sum(
            terms,
            k ->
                Bessel.hankelEnvelope(k.times(distance))
                    .times(k.minus(carrier).timesJ(-distance).exp()),
            Complex.ONE);
  }

  private static double[] sum(List<Term> terms, UnaryOperator<Complex> wave, Complex scale) {
    double[] sum = new double[4];
    for (Term term : terms) {
      Complex factor = wave.apply(term.k).times(scale);
      Complex first = term.first.times(factor);
      Complex second = term.second.times(factor);
      sum[0] += first.re();
      sum[1] += first.im();
      sum[2] += second.re();
      sum[3] += second.im();
    }
    return sum;
  }

  /** Nodes for {@code k dk / 2 pi} that serve distances between the two given. */
  private List<Node> path(double nearest, double furthest) {
    double lift = Math.min(K / 2, 2 / furthest);
    double end = slab.wavenumber().re() + K;
    List<Node> nodes = new ArrayList<>();
    Complex[] corners = {
      Complex.ZERO, new Complex(lift, lift), new Complex(end - lift, lift), Complex.of(end)
    };
    for (int leg = 0; leg + 1 < corners.length; leg++) {
      Complex span = corners[leg + 1].minus(corners[leg]);
      Quadrature rule =
          Quadrature.uniform(0, 1, (int) Math.ceil(span.abs() / (1.2 * lift)), POINTS);
      for (int i = 0; i < rule.size(); i++) {
        Complex k = corners[leg].plus(span.times(rule.node(i)));
        nodes.add(new Node(k, k.times(span).times(rule.weight(i) / (2 * Math.PI))));
      }
    }
    double width = WINDOW / nearest;
    double[] edges =
        DoubleStream.iterate(
                0,
                past -> past < 1.7 * width,
                past -> past + Math.min(K + past, Math.min(width / 6, 8 / furthest)))
            .toArray();
    Quadrature tail = Quadrature.between(edges, POINTS);
    for (int i = 0; i < tail.size(); i++) {
      double k = end + tail.node(i);
      double window = Math.exp(-Math.pow(tail.node(i) / width, 8));
      nodes.add(new Node(Complex.of(k), Complex.of(k * window * tail.weight(i) / (2 * Math.PI))));
    }
    return nodes;
  }

  /** The jump of the kernels across the branch cut, in the square root of the depth along it. */
  private List<Term> alongCut(Spectrum spectrum, double nearest) {
    Complex direction = Complex.phase(cutAngle);
    double deepest = Math.sqrt(24 / nearest);
    double[] edges =
        DoubleStream.concat(
                DoubleStream.of(0),
                DoubleStream.iterate(
                    deepest * 1e-5,
                    root -> root < 1.1 * deepest,
                    root -> root + Math.min(root / 2, deepest / 10)))
            .toArray();
    Quadrature rule = Quadrature.between(edges, POINTS);
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < rule.size(); i++) {
      double root = rule.node(i);
      Complex k = direction.times(root * root).plus(K);
      Complex kz = direction.sqrt().times(k.plus(K).sqrt()).timesJ(-root);
      Complex weight = k.times(direction).times(root * rule.weight(i) / (2 * Math.PI));
      Complex[] right = spectrum.at(kz);
      Complex[] left = spectrum.at(kz.times(-1));
      terms.add(
          new Term(
              k, right[0].minus(left[0]).times(weight), right[1].minus(left[1]).times(weight)));
    }
    return terms;
  }

  /** The strength of a surface wave, from a small circle around its pole. */
  private static Term residue(Spectrum spectrum, Complex pole) {
    int points = 6;
    Complex first = Complex.ZERO;
    Complex second = Complex.ZERO;
    for (int i = 0; i < points; i++) {
      Complex offset = Complex.phase(2 * Math.PI * i / points).times(1e-3 * pole.abs());
      Complex[] kernels = spectrum.at(pole.plus(offset));
      Complex weight = offset.times(pole).timesJ(0.5 / points);
      first = first.plus(kernels[0].times(weight));
      second = second.plus(kernels[1].times(weight));
    }
    return new Term(horizontal(pole), first, second);
  }
}
