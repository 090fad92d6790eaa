package org.spacetaper.jobs.simulators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spacetaper.formats.model.MeshPreset;
import org.spacetaper.jobs.Execution;
import org.spacetaper.jobs.Rig;
import org.spacetaper.jobs.SolverSetup;
import org.spacetaper.jobs.UserJob;
import org.spacetaper.jobs.checks.SetupTrial;
import org.spacetaper.support.InputException;

class TrustTest {
  private Rig rig;

  @BeforeEach
  void makeProject(@TempDir Path folder) throws IOException {
    rig = new Rig(folder);
  }

  @Test
  void wellKnownProgramsNeedNoConsentButPathsAndClustersDo() {
    assertThat(
            List.of(
                SolverSetup.Nec2.DEFAULT,
                SolverSetup.OpenEms.DEFAULT,
                SolverSetup.RoundTrip.DEFAULT))
        .allMatch(setup -> Trust.pending(setup, rig.folder).isEmpty());
    assertThat(pending(new SolverSetup.Nec2(21, Optional.of("tools/nec"), Rig.once())))
        .isEqualTo("tools/nec");
    assertThat(
            pending(
                new SolverSetup.OpenEms(
                    MeshPreset.FINE, 1, Optional.of("bin/openEMS"), Rig.once())))
        .isEqualTo("bin/openEMS\nbin/nf2ff");
    Execution.Slurm slurm = new Execution.Slurm(List.of("--partition=short"), Map.of("A", "b"), 1);
    assertThat(
            pending(
                new SolverSetup.Nec2(
                    21,
                    Optional.empty(),
                    new Execution(1, 0, OptionalInt.empty(), Optional.of(slurm)))))
        .contains("sbatch --partition=short", "A=b");
  }

  @Test
  void nothingRunsWithoutConsent() {
    SolverSetup setup = command(rig.script(Rig.SOLVE));
    assertThatThrownBy(() -> rig.simulate(setup, Rig.THREE))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("sh {{projectDir}}/solver.sh", "--trust");
    assertThatThrownBy(() -> SetupTrial.run(setup, rig.context(), rig.control))
        .hasMessageContaining("--trust");
    assertThat(rig.lines("started")).isEmpty();
  }

  @Test
  void consentOutlastsNumericalSettingsButNoChangeToWhatRuns(@TempDir Path elsewhere)
      throws IOException {
    SolverSetup.Command setup = command(rig.script("true"));
    Trust.grant(setup, rig.folder);
    assertThat(Trust.pending(setup.with(MeshPreset.FINE, 2), rig.folder)).isEmpty();

    Rig copy = new Rig(elsewhere);
    assertThat(Trust.pending(command(copy.script("true")), copy.folder)).isPresent();
    assertThat(Trust.pending(command(rig.script("true", "more")), rig.folder)).isPresent();
    assertThat(Trust.pending(command(rig.script("false")), rig.folder)).isPresent();
    assertThat(Trust.pending(command(rig.script("true")), rig.folder)).isEmpty();
    Files.writeString(rig.folder.resolve("dipoles.nec"), "another script");
    assertThat(Trust.pending(setup, rig.folder)).isPresent();
  }

  @Test
  void theShownCommandHidesNothing() {
    assertThat(pending(command(rig.script("true", "two words", "a\rb", "<c>", "say \"x\""))))
        .contains(
            "\"two words\" a<U+000D>b <c> \"say \"\"x\"\"\"",
            "using the file dipoles.nec",
            "using the file solver.sh");
  }

  private String pending(SolverSetup setup) {
    return Trust.pending(setup, rig.folder).orElseThrow();
  }

  private static SolverSetup.Command command(UserJob job) {
    return new SolverSetup.Command(job, MeshPreset.MEDIUM, 0.25, Rig.once());
  }
}
