package org.spacetaper.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.spacetaper.project.Engine;
import org.spacetaper.project.LayoutSource;
import org.spacetaper.project.Project;
import org.spacetaper.support.Reporter;
import picocli.CommandLine.Option;

/** The layout that a command works on. */
final class LayoutOption {
  @Option(
      names = "--layout",
      paramLabel = "FILE",
      description =
          "A CSV or TSV table of positions; or a run's output folder or result.json, which bring trimmed phases along. Default: the project's own layout.")
  private @Nullable Path path;

  boolean isGiven() {
    return path != null;
  }

  LayoutSource resolve(Project project, Engine engine, Reporter reporter) {
    return path == null
        ? LayoutSource.working(project, engine)
        : LayoutSource.read(path, project.design(), reporter);
  }
}
