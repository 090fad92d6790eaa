package org.spacetaper.synthesis;

import java.nio.file.Path;
import java.util.Optional;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.PatternSource;
import org.spacetaper.jobs.JobContext;
import org.spacetaper.jobs.SolverSetup;
import org.spacetaper.jobs.simulators.ExternalSolvers;
import org.spacetaper.testing.Fixtures;

/**
 * Sixteen dipoles with the real nec2c in the loop: the published scheme, and the coupled scheme
 * with four runs and a surrogate that is 3 % too short.
 */
public record NecLoop(PatternSource nec2c, Outcome published, Outcome corrected) {
  public static NecLoop runIn(Path folder) {
    ArraySpec array = ArraySpec.regular(16, 0.35, 0.35);
    PatternSource nec2c =
        ExternalSolvers.source(
            SolverSetup.Nec2.DEFAULT,
            new JobContext(Fixtures.DIPOLE, 3.5e9, Fixtures.BEAMS, folder, folder.resolve("jobs")));
    Sources sources =
        Sources.external(nec2c, Optional.of(Cases.model(Cases.SHORT_DIPOLE, Fixtures.BEAMS)));
    return new NecLoop(
        nec2c,
        Cases.run(Settings.twoStep().on(array, Fixtures.BEAMS), sources),
        Cases.run(Settings.coupled(8).runs(4).on(array, Fixtures.BEAMS), sources));
  }
}
