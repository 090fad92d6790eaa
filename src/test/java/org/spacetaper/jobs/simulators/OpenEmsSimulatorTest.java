package org.spacetaper.jobs.simulators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spacetaper.array.Element;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PatternSource;
import org.spacetaper.formats.model.MeshPreset;
import org.spacetaper.jobs.JobContext;
import org.spacetaper.jobs.Rig;
import org.spacetaper.jobs.SolverSetup;
import org.spacetaper.jobs.checks.Verification;
import org.spacetaper.support.SolverException;
import org.spacetaper.testing.Fixtures;

class OpenEmsSimulatorTest {
  private static final Layout PAIR = Layout.regular(2, 0.5);

  @Test
  void aRealJobAgreesWithTheBuiltInSolverAndLeavesNoFieldDumps(@TempDir Path folder)
      throws IOException {
    Rig rig = new Rig(folder);
    JobContext context = rig.context(Fixtures.PATCH);
    PatternSource source =
        ExternalSolvers.source(SolverSetup.OpenEms.DEFAULT.with(MeshPreset.COARSE, 0.15), context);
    PatternSet patterns = source.patterns(PAIR, rig.control);

    Verification both =
        Verification.of(Evaluation.of(PAIR, patterns, Rig.BEAMS), context, rig.control);
    Evaluation own = both.builtIn().orElseThrow();
    assertThat(both.patternDifference().orElseThrow()).isLessThan(0.1);
    // The small board gathers about 1 dB more at broadside than the built-in infinite ground.
    assertThat(both.external().figures().get(1).realisedGainDbi().orElseThrow())
        .isCloseTo(own.figures().get(1).realisedGainDbi().orElseThrow(), within(1.5));
    assertThat(
            NecSimulatorTest.largestDifference(
                patterns.scattering().orElseThrow().matrix(),
                own.patterns().scattering().orElseThrow().matrix()))
        .isLessThan(0.15);
    assertThat(rig.warnings).isEmpty();
    assertThat(rig.jobs()).hasSize(1);
    assertThat(rig.jobs().get(0)).isDirectoryNotContaining("glob:**/nf2ff_*.h5");
    assertThat(source.patterns(PAIR, rig.control)).isEqualTo(patterns);
    assertThat(rig.log).filteredOn(line -> line.contains("starting in")).hasSize(1);
  }

  @Test
  void ePlanePatchesAreNeverMirrored(@TempDir Path folder) throws IOException {
    Rig rig = new Rig(folder);
    for (String standIn : List.of("openEMS", "nf2ff")) {
      Path script = Files.writeString(rig.folder.resolve(standIn), "#!/bin/sh\nexit 1\n");
      assertThat(script.toFile().setExecutable(true)).isTrue();
    }
    SolverSetup setup =
        rig.trusted(
            new SolverSetup.OpenEms(MeshPreset.COARSE, 0.2, Optional.of("./openEMS"), Rig.once()));
    Element ePlane = new Element.Patch(Element.Plane.E, 3.3, 3.3, 0.5, 2.2, 0, 0.9, 0.05, 50);
    assertThatThrownBy(
            () ->
                ExternalSolvers.source(setup, rig.context(ePlane))
                    .patterns(Layout.regular(4, 0.5), rig.control))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("openEMS ended with exit status 1");
    assertThat(rig.statuses.get(0)).contains("of 4 jobs");
  }
}
