package org.spacetaper.em;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spacetaper.array.Wavelength;
import org.spacetaper.numeric.Complex;

class SommerfeldTest {
  /** Over a bare ground the kernels are those of a source and its image. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 0.003, 0.2, 3.3, 4.5, 70, 990})
  void airGivesTheImageSolution(double distance) {
    Slab air = new Slab(0.05, Complex.ONE);
    Complex green = spherical(distance).minus(spherical(Math.hypot(distance, 0.1)));
    Sommerfeld integrals = new Sommerfeld(air);
    Spectrum spectrum = Spectrum.ofSurface(air);

    Complex[] kernels =
        sum(
            distance < Sommerfeld.FAR ? List.of(integrals.near(spectrum)) : integrals.far(spectrum),
            distance);

    assertThat(kernels[0].over(green.timesJ(Wavelength.K)).plus(-1).abs()).isLessThan(1e-6);
    assertThat(kernels[1].over(green.timesJ(-1 / Wavelength.K)).plus(-1).abs()).isLessThan(1e-6);
  }

  private static Complex spherical(double distance) {
    return Complex.phase(-Wavelength.K * distance).times(1 / (4 * Math.PI * distance));
  }

  /** The two paths share nothing but the spectrum, so a missed or misplaced pole would show. */
  @Property(seed = "1", tries = 60)
  void spaceAndSurfaceWavesAddUpToTheDirectIntegral(
      @ForAll @IntRange(min = 0, max = 100) int contrast,
      @ForAll @IntRange(min = 1, max = 100) int thickness,
      @ForAll @IntRange(min = 0, max = 100) int loss) {
    double permittivity = 1 + 29 * Math.pow(contrast / 100.0, 3);
    Slab slab =
        new Slab(
            0.003 * thickness / Math.sqrt(permittivity),
            new Complex(1, -2e-5 * loss * loss).times(permittivity));
    Sommerfeld integrals = new Sommerfeld(slab);
    for (Spectrum spectrum : List.of(Spectrum.ofSurface(slab), new Probe(slab, 0.004, 0.05))) {
      Complex[] direct = integrals.near(spectrum).at(Sommerfeld.FAR, 0);
      Complex[] split = sum(integrals.far(spectrum), Sommerfeld.FAR);

      double error = direct[0].minus(split[0]).abs() + direct[1].minus(split[1]).abs();
      assertThat(error / (direct[0].abs() + direct[1].abs())).isLessThan(1e-3);
    }
  }

  private static Complex[] sum(List<KernelWave> parts, double distance) {
    Complex[] sum = {Complex.ZERO, Complex.ZERO};
    for (KernelWave part : parts) {
      Complex[] kernels = part.at(distance, 0);
      Arrays.setAll(sum, i -> sum[i].plus(kernels[i]));
    }
    return sum;
  }
}
