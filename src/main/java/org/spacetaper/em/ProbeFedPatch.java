package org.spacetaper.em;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spacetaper.array.Element;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.Bessel;
import org.spacetaper.numeric.Chebyshev;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Products;

/** A probe-fed rectangular patch on an infinite grounded slab, by the mixed-potential equation. */
final class ProbeFedPatch implements Radiator {
  static final int MACRO_FUNCTIONS = 10;

  private static final double K = Wavelength.K;

  private final Element.Patch patch;
  private final PatchGeometry geometry;
  private final int order;
  private final int coupledOrder;
  private final PatchCurrents currents;
  private final SlabKernels shared;
  private final Kernels near;
  private final PairRule rule;
  private final SurfaceIntegrals ownIntegrals;

  private record Kernels(KernelWave surface, KernelWave feed) {}

  ProbeFedPatch(Element.Patch patch, double frequencyHz) {
    this(patch, frequencyHz, PatchGeometry.of(patch, frequencyHz).order());
  }

  /** A patch with polynomials up to the given order. */
  ProbeFedPatch(Element.Patch patch, double frequencyHz, int order) {
    this.patch = patch;
    this.order = order;
    geometry = PatchGeometry.of(patch, frequencyHz);
    coupledOrder = Math.min(order, 7 + (int) geometry.electricalHalf());
    currents = new PatchCurrents(geometry, order);
    shared = SlabKernels.of(geometry.slab());
    near = new Kernels(shared.near(), shared.sommerfeld().near(geometry.probe()));
    rule = PairRule.singular(order + 2);
    ownIntegrals = new SurfaceIntegrals(geometry, rule, near.surface, 0, 0);
  }

  @Override
  public double footprint() {
    return 2 * geometry.halfX();
  }

  @Override
  public int macroFunctions() {
    return MACRO_FUNCTIONS;
  }

  @Override
  public double portOhm() {
    return patch.portOhm();
  }

  @Override
  public double[] port() {
    double[] port = new double[PatchCurrents.count(order)];
    port[0] = 1;
    return port;
  }

  @Override
  public ComplexMatrix own() {
    int points =
        (int) Math.min(256, 64 + 16 * geometry.longerHalf() / geometry.probe().discRadius());
    ComplexMatrix feed = feedMoments(near.feed, 0, 0, order, points);
    return reactions(order, ownIntegrals, feed, feed, geometry.probe().own(shared.sommerfeld()));
  }

  @Override
  public List<Wave> waves() {
    PairRule close = rule.truncated(coupledOrder + 2);
    PairRule apart = close.smooth(14 + 2 * (int) geometry.electricalHalf());
    List<Wave> waves = new ArrayList<>();
    waves.add(
        new Wave(
            near.surface.wavenumber(),
            0,
            Sommerfeld.FAR,
            gap -> mutual(near, gap < geometry.longerHalf() ? close : apart, gap)));
    List<KernelWave> surface = shared.far();
    List<KernelWave> feed = shared.sommerfeld().far(geometry.probe());
    for (int i = 0; i < surface.size(); i++) {
      Kernels far = new Kernels(surface.get(i), feed.get(i));
      waves.add(
          new Wave(
              far.surface.wavenumber(),
              Sommerfeld.FAR,
              Double.POSITIVE_INFINITY,
              gap -> mutual(far, apart, gap)));
    }
    return waves;
  }

  private ComplexMatrix mutual(Kernels kernels, PairRule pairs, double gap) {
    double distance = gap + footprint();
    int points = 2 * coupledOrder + 4;
    return reactions(
        coupledOrder,
        new SurfaceIntegrals(geometry, pairs, kernels.surface, distance, gap),
        feedMoments(kernels.feed, distance, gap, coupledOrder, points),
        feedMoments(kernels.feed, -distance, gap, coupledOrder, points),
        kernels.feed.at(distance, gap)[1]);
  }

  /** The integrals of a feed's potential against the shapes (p, q) of a patch so far toward +x. */
  private ComplexMatrix feedMoments(
      KernelWave feed, double distance, double delay, int highest, int points) {
    double[] nodes = Chebyshev.zeros(points);
    double[][] shapes = new double[points][];
    double[][] radii = new double[points][points];
    for (int i = 0; i < points; i++) {
      shapes[i] = Chebyshev.polynomials(nodes[i], highest + 1);
      for (int p = 0; p <= highest; p++) {
        shapes[i][p] /= points;
      }
      double x = distance + geometry.halfX() * nodes[i] - geometry.feedX();
      for (int j = 0; j < points; j++) {
        double y = geometry.halfY() * nodes[j] - geometry.feedY();
        radii[i][j] = Math.max(Math.sqrt(x * x + y * y), geometry.longerHalf() / (2 * points));
      }
    }
    return Products.of(Products.of(Products.transposed(shapes), feed.at(radii, delay)[0]), shapes);
  }

  /**
   * Assembles the reactions among the functions up to an order.
   *
   * @param onTested the moments of the source's feed on the tested patch
   * @param onSource the moments of the tested feed on the source patch
   */
  private ComplexMatrix reactions(
      int highest,
      SurfaceIntegrals surface,
      ComplexMatrix onTested,
      ComplexMatrix onSource,
      Complex feeds) {
    int count = PatchCurrents.count(highest);
    ComplexMatrix reactions = new ComplexMatrix(count, count);
    ComplexMatrix heapOnTested = heapMoments(highest, surface, true);
    ComplexMatrix heapOnSource = heapMoments(highest, surface, false);
    Complex betweenFeeds = feeds;
    for (int p = 0; p <= highest; p++) {
      for (int q = 0; q <= highest; q++) {
        betweenFeeds = betweenFeeds.plus(heapOnTested.get(p, q).times(currents.heap(p, q)));
      }
    }
    reactions.set(0, 0, betweenFeeds);
    for (int m = 1; m < count; m++) {
      PatchCurrents.Mode mode = currents.mode(m);
      reactions.set(
          m, 0, heapOnTested.get(mode.p(), mode.q()).minus(onTested.get(mode.p(), mode.q())));
      reactions.set(
          0, m, heapOnSource.get(mode.p(), mode.q()).minus(onSource.get(mode.p(), mode.q())));
      surface.reactions(currents, m, reactions);
    }
    return reactions;
  }

  /** The reactions of one patch's heap with the charges (p, q) of the other. */
  private ComplexMatrix heapMoments(int highest, SurfaceIntegrals surface, boolean onTested) {
    ComplexMatrix moments = new ComplexMatrix(highest + 1, highest + 1);
    for (int p = 0; p <= highest; p++) {
      for (int q = 0; q <= highest; q++) {
        for (int r = 0; r <= highest; r++) {
          for (int s = q % 2; s <= highest; s += 2) {
            double share = currents.heap(r, s) * (onTested ? 1 : PairRule.mirrorSign(p, r));
            surface.addCharges(p, q, r, s, share, moments, p, q);
          }
        }
      }
    }
    return moments;
  }

  @Override
  public double[] energyCoordinates(double[] current) {
    int side = order + 1;
    double[] coordinates = new double[current.length + side * side];
    double vectorPerScalar = K * K * geometry.slab().permittivity().re();
    coordinates[0] = current[0] * Math.sqrt(K * geometry.slab().height() / (2 * Math.PI));
    for (int m = 1; m < current.length; m++) {
      PatchCurrents.Mode mode = currents.mode(m);
      double scalar = ownIntegrals.charges(mode.p(), mode.q(), mode.p(), mode.q()).abs();
      coordinates[m] = current[m] * mode.amplitude() * Math.sqrt(2 * vectorPerScalar * scalar);
      coordinates[current.length + mode.p() * side + mode.q()] += current[m];
    }
    for (int p = 0; p < side; p++) {
      for (int q = 0; q < side; q++) {
        int index = current.length + p * side + q;
        double charge = coordinates[index] + current[0] * currents.heap(p, q);
        coordinates[index] = charge * Math.sqrt(ownIntegrals.charges(p, q, p, q).abs());
      }
    }
    return coordinates;
  }

  /** Only currents that are uniform in y radiate into the plane of the array. */
  @Override
  public Complex[] spectrum(double u) {
    boolean alongX = patch.plane() == Element.Plane.E;
    Complex[] shapes = shapeTransforms(K * u * geometry.halfX());
    Complex scale = alongX ? geometry.slab().permittivity().plus(-u * u) : Complex.ONE;
    Complex[] spectrum = new Complex[PatchCurrents.count(order)];
    Arrays.fill(spectrum, Complex.ZERO);
    if (alongX) {
      spectrum[0] = geometry.probe().radiating(u).times(Complex.phase(K * u * geometry.feedX()));
    }
    for (int m = 1; m < spectrum.length; m++) {
      PatchCurrents.Mode mode = currents.mode(m);
      if (mode.alongX() == alongX && mode.currentQ(-1) == 0) {
        Complex upper = alongX ? shapes[mode.p() + 1] : Complex.ZERO;
        spectrum[m] = shapes[mode.currentP(-1)].minus(upper).times(scale).times(mode.amplitude());
      }
    }
    return spectrum;
  }

  /** The integral of each shape times {@code exp(j phase x)}. */
  private Complex[] shapeTransforms(double phase) {
    Complex[] transforms = new Complex[order + 2];
    Complex leading = Complex.ONE;
    for (int p = 0; p < transforms.length; p++) {
      transforms[p] = leading.times(Bessel.normalisedJ(p, Complex.of(phase)));
      leading = leading.timesJ(phase / (2 * (p + 1)));
    }
    return transforms;
  }

  /** The phase origin is the centre of the patch itself. */
  @Override
  public Complex fieldFactor(double angleRadians) {
    double cosine = Math.cos(angleRadians);
    Complex kz = Complex.of(K * cosine);
    Slab slab = geometry.slab();
    Complex impedance =
        patch.plane() == Element.Plane.E
            ? slab.reducedTm(kz).times(K * K)
            : slab.te(kz).times(cosine);
    return impedance.timesJ(-K / (2 * Math.PI));
  }
}
