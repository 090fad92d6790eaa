package org.spacetaper.formats.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spacetaper.formats.cad.Readers.WAVELENGTH_MM;
import static org.spacetaper.formats.cad.Readers.assertPlace;
import static org.spacetaper.formats.cad.Readers.mm;
import static org.spacetaper.formats.cad.Readers.xMm;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spacetaper.array.Element;
import org.spacetaper.formats.Outside;
import org.spacetaper.testing.Fixtures;

class StepTest {
  @TempDir Path folder;

  @Test
  void openCascadeFindsValidSolidsOfTheRightVolumeAndPlace() throws Exception {
    List<double[]> solids = read(Fixtures.PATCH, "SOLID", 8);

    assertThat(solids).hasSize(12);
    double half = WAVELENGTH_MM / 2;
    double left = xMm(0) - half;
    double right = xMm(4) + half;
    double area = (right - left) * WAVELENGTH_MM;
    assertSolid(solids.get(0), (area - 5 * disc(0.05)) * 0.5, left, -half, 0, right, half, 0.5);
    assertSolid(solids.get(1), (area - 5 * disc(0.3)) * 0.035, left, -half, -0.035, right, half, 0);
    for (int n = 0; n < 5; n++) {
      double x = xMm(n);
      assertSolid(
          solids.get(2 + 2 * n), 3.3 * 3.3 * 0.035, x - 1.65, -1.65, 0.5, x + 1.65, 1.65, 0.535);
      assertSolid(
          solids.get(3 + 2 * n), disc(0.05) * 0.535, x - 0.05, -0.95, -0.035, x + 0.05, -0.85, 0.5);
    }
  }

  @Test
  void dipolesAreCylindersAtTheirHeight() throws Exception {
    List<double[]> solids = read(Fixtures.DIPOLE, "SOLID", 8);

    double radius = 0.010707;
    double tip = 0.235 * WAVELENGTH_MM;
    double z = WAVELENGTH_MM / 4;
    assertThat(solids).hasSize(5);
    assertSolid(
        solids.get(3),
        disc(radius) * 2 * tip,
        xMm(3) - radius,
        -tip,
        z - radius,
        xMm(3) + radius,
        tip,
        z + radius);
  }

  @Test
  void anElementWithoutGeometryGivesPoints() throws Exception {
    List<double[]> points = read(new Element.Imported(), "VERTEX", 3);

    assertThat(points).hasSize(5);
    assertPlace(points.get(4), xMm(4), 0, 0);
  }

  @Test
  void aPlaneAndColumnsHaveTheirSolidsAtTheirY() throws Exception {
    List<double[]> solids = read(Readers.scattered(Fixtures.PATCH), "SOLID", 8);
    List<double[]> wires = read(Readers.columns(Fixtures.DIPOLE), "SOLID", 8);

    assertSolid(
        solids.get(0),
        (mm(2.1) * mm(2.1) - 3 * disc(0.05)) * 0.5,
        mm(-0.9),
        mm(-0.3),
        0,
        mm(1.2),
        mm(1.8),
        0.5);
    assertSolid(
        solids.get(7),
        disc(0.05) * 0.535,
        mm(0.1) - 0.05,
        mm(1.3) - 0.95,
        -0.035,
        mm(0.1) + 0.05,
        mm(1.3) - 0.85,
        0.5);
    assertThat(wires).hasSize(15);
    assertPlace(new double[] {wires.get(3)[3], wires.get(3)[6]}, mm(-0.835), mm(-0.365));
  }

  private static double disc(double radius) {
    return Math.PI * radius * radius;
  }

  private static void assertSolid(double[] found, double volume, double... bounds) {
    assertThat(found[0]).as("valid").isEqualTo(1);
    assertThat(found[1]).isCloseTo(volume, within(volume * 1e-6));
    assertPlace(Arrays.copyOfRange(found, 2, 8), bounds);
  }

  private List<double[]> read(Element element, String kind, int numbers) throws Exception {
    return read(Readers.array(element), kind, numbers);
  }

  private List<double[]> read(PhysicalArray array, String kind, int numbers) throws Exception {
    Files.writeString(
        folder.resolve("array.step"),
        StepFile.text(array, BoardRules.DEFAULT),
        StandardCharsets.US_ASCII);
    String output =
        Outside.run(
            folder, "occt-draw", "-b", "-f", Fixtures.data("readers/read_step.tcl").toString());
    assertThat(output).doesNotContainIgnoringCase("error").doesNotContain("ERR");
    return Readers.numbers(output, "^" + kind + " +(\\S+)".repeat(numbers));
  }
}
