package org.spacetaper.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.support.Numbers;
import org.spacetaper.testing.Fixtures;

class PlanarAgreementTest {
  /**
   * The reference's ports are single edges of its mesh, which act as pins whose radius is a fifth
   * of the cell there: 0.030 to 0.036 mm. With their mean, S meets its goal of 0.08. With the
   * sample's thicker pin the reflections miss it, and the second row only keeps that from growing.
   */
  @ParameterizedTest
  @CsvSource({"0.033, 0.08", "0.05, 0.115"})
  void scatteredPatchesAgreeWithOpenEms(double pinMm, double scatteringLimit) throws Exception {
    ReferenceFolder.Planar reference = ReferenceFolder.readPlanar("openems-planar/scatter-5");
    Element patch = new Element.Patch(Element.Plane.H, 3.3, 3.3, 0.5, 2.2, 0, 0.9, pinMm, 50);

    Planes.Result ours =
        Planes.result(Planes.solve(patch, reference.layout()), reference.directions());

    assertThat(ours.fittedError(reference.result())).isLessThan(0.08);
    assertThat(ours.scatteringError(reference.result())).isLessThan(scatteringLimit);
    assertThat(Numbers.decibels(ours.scale(reference.result()).abs()))
        .as("gain")
        .isCloseTo(0, within(0.2));
  }

  @ParameterizedTest
  @CsvSource({
    "0.47, 0.001, 0.25, 50, 0.1",
    "0.47, 0.001, , 50, 0.03",
    "0.3, 0.002, 0.1, 50, 0.1",
    "1.25, 0.002, 0.25, 50, 0.2"
  })
  void scatteredDipolesAgreeWithNec2c(
      double length,
      double radius,
      Double height,
      double ohm,
      double leastGap,
      @TempDir Path folder)
      throws Exception {
    Element.Dipole dipole = Designs.dipole(length, radius, height, ohm);
    assertAgreement(dipole, Planes.scattered(dipole, 7, leastGap, 0.6, 1), folder);
  }

  @Test
  void collinearDipolesThatNearlyTouchAgreeWithNec2c(@TempDir Path folder) throws Exception {
    assertAgreement(
        Fixtures.DIPOLE,
        Layout.planar(new double[] {0, 0, 0, 0.4}, new double[] {0, 0.48, 0.98, 0.3}),
        folder);
  }

  private static void assertAgreement(Element.Dipole dipole, Layout layout, Path folder)
      throws Exception {
    Planes.Result reference = Nec2c.solve(dipole, layout, Planes.SPHERE, folder);
    Planes.Result ours = Planes.result(Planes.solve(dipole, layout), Planes.SPHERE);

    assertThat(ours.fittedError(reference)).isLessThan(0.02);
    assertThat(ours.scatteringError(reference)).isLessThan(0.05);
    assertThat(Numbers.decibels(ours.scale(reference).abs())).as("gain").isCloseTo(0, within(0.2));
    assertThat(ours.scale(reference).arg()).as("phase").isCloseTo(0, within(0.05));
  }
}
