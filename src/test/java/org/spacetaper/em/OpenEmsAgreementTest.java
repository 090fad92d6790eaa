package org.spacetaper.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spacetaper.array.Element;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.SideLobeLevel;
import org.spacetaper.numeric.Complex;
import org.spacetaper.support.Numbers;
import org.spacetaper.support.RunControl;
import org.spacetaper.testing.Fixtures;

class OpenEmsAgreementTest {
  private static final Element.Patch LOSSY =
      new Element.Patch(Element.Plane.H, 8.5, 6.4, 1.6, 4.4, 0.02, 1.8, 0.09, 50);

  private static PatternSet solve(Element.Patch patch, double frequencyHz, PatternSet reference) {
    return BuiltInSolver.model(patch, frequencyHz, ReferenceFolder.GRID, new RunControl())
        .solve(reference.layout())
        .patterns();
  }

  private static double scatteringError(PatternSet ours, PatternSet reference) {
    return Agreement.largestDifference(Agreement.scattering(ours), Agreement.scattering(reference));
  }

  /**
   * The goal for S is 0.08; each layout is held nearer to what it reaches. Most of the error is the
   * reference's mesh, as {@link #openEmsApproachesOurInputResistanceAsItsMeshShrinks} shows.
   */
  @ParameterizedTest
  @CsvSource({
    "irregular-5, 0.073",
    "regular-035, 0.07",
    "regular-050, 0.078",
    "step1-symmetric, 0.07",
    "optimised-symmetric, 0.073"
  })
  void publishedPatchesAgree(String name, double scatteringLimit) throws IOException {
    PatternSet reference = ReferenceFolder.read("openems/" + name);
    PatternSet ours = solve(Fixtures.PATCH, 28e9, reference);

    assertThat(Agreement.patternError(ours.sharedField(), reference.sharedField()))
        .isLessThan(0.06);
    assertThat(scatteringError(ours, reference)).isLessThan(scatteringLimit);
  }

  @ParameterizedTest
  @CsvSource({
    "regular-035, -9.06, -9.04",
    "regular-050, -12.84, -12.59",
    "step1-symmetric, -14.94, -14.89",
    "optimised-symmetric, -16.68, -16.26"
  })
  void sideLobeLevelsAgree(String name, double strongestDb, double ownDb) throws IOException {
    PatternSet ours = solve(Fixtures.PATCH, 28e9, ReferenceFolder.read("openems/" + name));
    SideLobeLevel level = Evaluation.of(ours.layout(), ours, Fixtures.BEAMS).sll();

    assertThat(level.strongestDb()).isCloseTo(strongestDb, within(0.25));
    assertThat(level.ownDb()).isCloseTo(ownDb, within(0.25));
  }

  @ParameterizedTest
  @CsvSource({
    "e-plane-endless, 0.05, 0.2",
    "e-plane, 0.13, 0.3",
    "lossy-endless, 0.035, 0.4",
    "lossy, 0.09, 1.7"
  })
  void otherPatchesAgreeAlsoInGain(String name, double patternLimit, double gainLimitDb)
      throws IOException {
    PatternSet reference = ReferenceFolder.read("openems-more/" + name);
    PatternSet ours =
        name.startsWith("lossy")
            ? solve(LOSSY, 10e9, reference)
            : solve(Designs.E_PLANE, 28e9, reference);
    Complex scale = Agreement.scale(ours.sharedField(), reference.sharedField());

    assertThat(Agreement.patternError(ours.sharedField(), reference.sharedField()))
        .isLessThan(patternLimit);
    assertThat(scatteringError(ours, reference)).isLessThan(0.08);
    assertThat(Numbers.decibels(scale.abs())).isCloseTo(0, within(gainLimitDb));
    assertThat(scale.arg()).isCloseTo(0, within(0.2));
  }

  /** A port on one edge of the mesh acts as a pin whose radius is a fifth of the cell. */
  @ParameterizedTest
  @CsvSource({"pair-300um, 0.3, 0.07", "pair-150um, 0.15, 0.03"})
  void tightPairAgreesBetterOnAFinerMesh(String name, double cellMm, double limit)
      throws IOException {
    PatternSet reference = ReferenceFolder.read("openems-more/" + name);
    Element.Patch patch =
        new Element.Patch(Element.Plane.H, 3.3, 3.3, 0.5, 2.2, 0, 0.9, cellMm / 5, 50);

    assertThat(scatteringError(solve(patch, 28e9, reference), reference)).isLessThan(limit);
  }

  /** A metal edge makes the error of the mesh proportional to the cell size. */
  @Test
  void openEmsApproachesOurInputResistanceAsItsMeshShrinks() throws IOException {
    double ours = PatchSizing.analyse(Fixtures.PATCH, 28e9, new RunControl()).resistanceOhm();
    double coarse = resistance("single-250um");
    double medium = resistance("single-125um");
    double fine = resistance("single-83um");

    assertThat(List.of(coarse, medium, fine, ours)).isSorted();
    assertThat(2 * medium - coarse).isCloseTo(ours, within(1.0));
    assertThat(3 * fine - 2 * medium).isCloseTo(ours, within(1.0));
  }

  private static double resistance(String name) throws IOException {
    Complex reflection =
        Agreement.scattering(ReferenceFolder.read("openems-more/" + name)).get(0, 0);
    return 50 * reflection.plus(1).over(Complex.ONE.minus(reflection)).re();
  }
}
