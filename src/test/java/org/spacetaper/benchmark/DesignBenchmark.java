package org.spacetaper.benchmark;

import java.io.IOException;
import java.util.List;

/** The projects with a specification, columns or a plane, each from a cold start. */
public final class DesignBenchmark {
  private DesignBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    for (String project :
        List.of(
            "n261-positions",
            "n261-trim",
            "n261-6bit",
            "columns-16x4",
            "planar-dipole-25",
            "planar-cosine-64",
            "planar-cosine-256",
            "planar-patch-64")) {
      ColdRun.measure(project, project);
    }
  }
}
