package org.spacetaper.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.spacetaper.project.Design;
import org.spacetaper.project.DesignKeys;
import org.spacetaper.project.Engine;
import org.spacetaper.project.Project;
import org.spacetaper.project.ProjectFile;
import org.spacetaper.support.InputException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The project that a command works on. */
final class ProjectOptions {
  @Parameters(index = "0", paramLabel = "PROJECT", description = "The project file.")
  private Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Changes a project key for this command only, such as solver.type=openems.")
  private Map<String, String> edits = new LinkedHashMap<>();

  /** The project with the changes of the command line. */
  Project load() {
    Project project = ProjectFile.read(file);
    try {
      return edits.isEmpty()
          ? project
          : project.withDesign(DesignKeys.with(project.design(), edits));
    } catch (InputException e) {
      throw new InputException("--set: " + e.getMessage(), e);
    }
  }

  Path file() {
    return file;
  }

  Path folder() {
    return ProjectFile.folderOf(file);
  }

  /** An engine whose solver has passed its quick checks. */
  Engine checkedEngine(Design design, Path workFolder) {
    Engine engine = new Engine(design, folder(), workFolder);
    try {
      engine.check();
    } catch (InputException e) {
      throw e.in(file);
    }
    return engine;
  }
}
