package org.spacetaper.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BesselTest {
  /** Values from SciPy's jv and hankel2e, on both sides of the change from series to asymptote. */
  @ParameterizedTest
  @CsvSource({
    "0.01, 0, 0.9999750002, 0, 1.249989583e-05, 1.530795742e-21, 0.9698709464, 3.015304949",
    "3, -0.4, -0.2902449723, 0.1375219877, 0.5083582985, -0.006633763145, 0.2858016212, 0.3524614971",
    "11.5, 0.5, -0.07369959917, 0.1190574819, 0.02875992989, -0.1213589701, 0.1680912336, 0.1644735306",
    "12.5, 0, 0.1468840547, -5.110208367e-17, -0.1733614634, 6.031377624e-17, 0.1579159147, 0.1610957115",
    "30, -2, -0.3103304708, -0.4356371926, 0.2787906789, 0.4529078969, 0.09893678154, 0.1066329642",
    "6283.1, -0.2, 0.006615346313, -0.001549854197, -0.0066178458, 0.001549438416, 0.007117418844, 0.007117928617"
  })
  void valuesMatchSciPy(
      double re,
      double im,
      double j0Re,
      double j0Im,
      double j2Re,
      double j2Im,
      double hankelRe,
      double hankelIm) {
    Complex z = new Complex(re, im);

    assertClose(Bessel.j0(z), new Complex(j0Re, j0Im));
    assertClose(
        Bessel.normalisedJ(2, z).times(z.squared()).times(1.0 / 8), new Complex(j2Re, j2Im));
    assertClose(Bessel.hankelEnvelope(z), new Complex(hankelRe, hankelIm));
  }

  private static void assertClose(Complex actual, Complex expected) {
    assertThat(actual.over(expected).plus(-1).abs()).isLessThan(1e-8);
  }
}
