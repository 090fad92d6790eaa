package org.spacetaper.benchmark;

import java.io.IOException;
import java.util.List;

/** Each acceptance project from a cold start. */
public final class ProjectBenchmark {
  private ProjectBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    for (String project :
        List.of(
            "own-5g8",
            "patch-two-step",
            "patch-symmetric",
            "patch-coupled",
            "patch-phase-trim",
            "dipole-two-step",
            "isotropic-17",
            "isotropic-32",
            "isotropic-37")) {
      ColdRun.measure(project, project);
    }
  }
}
