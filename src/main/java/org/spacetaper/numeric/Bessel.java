package org.spacetaper.numeric;

/** Bessel functions of a complex argument, to about ten digits. */
public final class Bessel {
  private static final double SERIES_LIMIT = 12;
  private static final double EULER_GAMMA = 0.5772156649015329;
  private static final double NEGLIGIBLE = 1e-14;

  private Bessel() {}

  public static Complex j0(Complex z) {
    return normalisedJ(0, z);
  }

  /** {@code n! (2/z)^n J_n(z)}, which is even and is 1 at the origin. */
  public static Complex normalisedJ(int order, Complex z) {
    if (z.abs() < SERIES_LIMIT) {
      return series(order, z, false);
    }
    Complex right = z.re() < 0 ? z.times(-1) : z;
    Complex outgoing = hankelSecond(order, right);
    Complex value =
        right.im() == 0
            ? Complex.of(outgoing.re())
            : outgoing.plus(hankelSecond(order, right.conjugate()).conjugate()).times(0.5);
    for (int n = 1; n <= order; n++) {
      value = value.over(right).times(2 * n);
    }
    return value;
  }

  /** {@code H_0^(2)(z) exp(j z)}: the outgoing cylindrical wave without its phase and decay. */
  public static Complex hankelEnvelope(Complex z) {
    if (z.abs() >= SERIES_LIMIT) {
      return asymptoticEnvelope(0, z);
    }
    Complex first = series(0, z, false);
    Complex logarithm = z.times(0.5).log().plus(EULER_GAMMA);
    Complex second = logarithm.times(first).minus(series(0, z, true)).times(2 / Math.PI);
    return first.plus(second.timesJ(-1)).times(z.timesJ(1).exp());
  }

  private static Complex hankelSecond(int order, Complex z) {
    return asymptoticEnvelope(order, z).times(z.timesJ(-1).exp());
  }

  /** The power series of the normalised J, or that with each term times its harmonic number. */
  private static Complex series(int order, Complex z, boolean harmonic) {
    Complex step = z.squared().times(-0.25);
    double re = 1;
    double im = 0;
    double weight = harmonic ? 0 : 1;
    double sumRe = weight;
    double sumIm = 0;
    for (int k = 1; Math.abs(re) + Math.abs(im) > NEGLIGIBLE; k++) {
      double scale = 1.0 / (k * (k + order));
      double next = (re * step.re() - im * step.im()) * scale;
      im = (re * step.im() + im * step.re()) * scale;
      re = next;
      weight += harmonic ? 1.0 / k : 0;
      sumRe += weight * re;
      sumIm += weight * im;
    }
    return new Complex(sumRe, sumIm);
  }

  private static Complex asymptoticEnvelope(int order, Complex z) {
    Complex step = z.inverse().timesJ(-0.125);
    double re = 1;
    double im = 0;
    double sumRe = 1;
    double sumIm = 0;
    for (int k = 1; k <= 2 * SERIES_LIMIT && Math.abs(re) + Math.abs(im) > NEGLIGIBLE; k++) {
      double scale = (4.0 * order * order - (2 * k - 1) * (2 * k - 1)) / k;
      double next = (re * step.re() - im * step.im()) * scale;
      im = (re * step.im() + im * step.re()) * scale;
      re = next;
      sumRe += re;
      sumIm += im;
    }
    Complex value = new Complex(sumRe - sumIm, sumRe + sumIm).over(z.times(Math.PI).sqrt());
    for (int n = 0; n < order; n++) {
      value = value.timesJ(1);
    }
    return value;
  }
}
