package org.spacetaper.jobs.simulators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spacetaper.array.Element;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.em.BuiltInSolver;
import org.spacetaper.jobs.Rig;
import org.spacetaper.jobs.SolverSetup;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.InputException;
import org.spacetaper.testing.Fixtures;

class NecSimulatorTest {
  private Rig rig;

  @BeforeEach
  void makeProject(@TempDir Path folder) throws IOException {
    rig = new Rig(folder);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void agreesWithTheBuiltInSolverInGainPhaseAndMatrix(boolean overGround) {
    Element dipole =
        new Element.Dipole(
            0.47, 0.001, 75, overGround ? OptionalDouble.of(0.25) : OptionalDouble.empty());
    PatternSet nec =
        ExternalSolvers.source(SolverSetup.Nec2.DEFAULT, rig.context(dipole))
            .patterns(Rig.THREE, rig.control);
    PatternSet own =
        BuiltInSolver.model(dipole, Rig.FREQUENCY_HZ, Rig.BEAMS.grid(), rig.control)
            .patterns(Rig.THREE, rig.control);
    assertThat(PatternDifference.between(own.field(), nec.field())).isLessThan(0.02);
    assertThat(
            Evaluation.of(Rig.THREE, nec, Rig.BEAMS)
                .figures()
                .get(1)
                .realisedGainDbi()
                .orElseThrow())
        .isCloseTo(
            Evaluation.of(Rig.THREE, own, Rig.BEAMS)
                .figures()
                .get(1)
                .realisedGainDbi()
                .orElseThrow(),
            within(0.1));
    assertThat(
            largestDifference(
                nec.scattering().orElseThrow().matrix(), own.scattering().orElseThrow().matrix()))
        .isLessThan(0.04);
  }

  @Test
  void aSymmetricLayoutDrivesHalfItsPortsAndLosesNothing() throws IOException {
    Layout symmetric = Layout.of(1.0, 1.4, 2.0, 2.6, 3.0);
    JobSource source = new JobSource(SolverSetup.Nec2.DEFAULT, rig.context());
    PatternSet mirrored = source.patterns(symmetric, rig.control);
    assertThat(Files.readAllLines(rig.jobs().get(0).resolve("array.nec")))
        .filteredOn(card -> card.startsWith("EX"))
        .hasSize(3);
    PatternSet whole = source.trial(symmetric, rig.control, rig::warn).get(0).patterns();
    assertThat(largestDifference(mirrored.field(), whole.field())).isLessThan(1e-3);
    assertThat(
            largestDifference(
                mirrored.scattering().orElseThrow().matrix(),
                whole.scattering().orElseThrow().matrix()))
        .isLessThan(1e-4);
  }

  @Test
  void refusesOtherElementsAndMissingPrograms() {
    assertThatThrownBy(
            () -> ExternalSolvers.check(SolverSetup.Nec2.DEFAULT, rig.context(Fixtures.PATCH)))
        .hasMessageContaining("wires only");
    assertThatThrownBy(
            () ->
                ExternalSolvers.check(
                    new SolverSetup.Nec2(21, Optional.of("bin/nec"), Rig.once()), rig.context()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("solver.program", "Install nec2c");
  }

  static double largestDifference(ComplexMatrix one, ComplexMatrix other) {
    return IntStream.range(0, one.rows())
        .boxed()
        .flatMapToDouble(
            row ->
                IntStream.range(0, one.columns())
                    .mapToDouble(
                        column ->
                            Math.hypot(
                                one.re(row)[column] - other.re(row)[column],
                                one.im(row)[column] - other.im(row)[column])))
        .max()
        .orElseThrow();
  }
}
