package org.spacetaper.synthesis;

import org.spacetaper.project.Design;
import org.spacetaper.project.ProjectFile;
import org.spacetaper.testing.Fixtures;

/** The acceptance projects, with the levels that they must reach. */
public enum Acceptance {
  PATCH_TWO_STEP("patch-two-step", -16.9),
  PATCH_SYMMETRIC("patch-symmetric", -16.3),
  PATCH_COUPLED("patch-coupled", -17.3),
  PATCH_PHASE_TRIM("patch-phase-trim", -18.4),
  ISOTROPIC_17("isotropic-17", -19.88),
  ISOTROPIC_32("isotropic-32", -22.62),
  ISOTROPIC_37("isotropic-37", -21.05);

  private final String project;
  private final double goalDb;

  Acceptance(String project, double goalDb) {
    this.project = project;
    this.goalDb = goalDb;
  }

  public double goalDb() {
    return goalDb;
  }

  /** Runs the project with this seed, and with no more than so many of its starts. */
  public Outcome run(long seed, int mostStarts) {
    Design design = ProjectFile.read(Fixtures.data("projects/" + project + ".json")).design();
    Method method = design.method();
    Method varied =
        new Method(
            method.type(),
            method.maxShiftWl(),
            method.step1Iterations(),
            method.step2Iterations(),
            method.targetSllDb(),
            Math.min(method.starts(), mostStarts),
            seed,
            method.phaseTrim(),
            method.maxGainLossDb(),
            method.maxFullWaveRuns());
    return Cases.run(new Problem(design.array(), design.beams(), varied), design.element());
  }

  @Override
  public String toString() {
    return project;
  }
}
