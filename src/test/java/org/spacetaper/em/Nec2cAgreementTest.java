package org.spacetaper.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.numeric.Complex;
import org.spacetaper.support.Numbers;

class Nec2cAgreementTest {
  @ParameterizedTest
  @CsvSource({
    "0.47, 0.001, 0.25, 50", "0.47, 0.001, , 50", "0.5, 0.0001, , 73", "0.45, 0.005, 0.25, 50",
        "0.3, 0.002, 0.1, 50",
    "0.1, 0.0005, , 50", "0.7, 0.001, 0.5, 200", "1.25, 0.002, 0.25, 50", "1.45, 0.001, , 100",
        "0.48, 0.00001, 3, 50"
  })
  void dipolesOnIrregularLayoutsAgree(
      double length, double radius, Double height, double ohm, @TempDir Path folder)
      throws Exception {
    Element.Dipole dipole = Designs.dipole(length, radius, height, ohm);
    Random random = new Random(Double.hashCode(length + radius));
    Layout layout = Designs.spaced(dipole, random.doubles(6, 0.25, 0.9).toArray());

    PatternSet reference = Nec2c.solve(dipole, layout, folder);
    PatternSet ours = Designs.model(dipole, Nec2c.GRID).solve(layout).patterns();

    assertThat(Agreement.patternError(ours.sharedField(), reference.sharedField()))
        .isLessThan(0.02);
    assertThat(
            Agreement.largestDifference(
                Agreement.scattering(ours), Agreement.scattering(reference)))
        .isLessThan(0.05);
    Complex scale = Agreement.scale(ours.sharedField(), reference.sharedField());
    assertThat(Numbers.decibels(scale.abs())).as("gain").isCloseTo(0, within(0.2));
    assertThat(scale.arg()).as("phase").isCloseTo(0, within(0.05));
  }
}
