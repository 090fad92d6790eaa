package org.spacetaper.testing;

import java.nio.file.Path;
import java.util.Map;
import org.spacetaper.project.DesignKeys;
import org.spacetaper.project.Engine;
import org.spacetaper.project.Placement;
import org.spacetaper.project.ProjectFile;
import org.spacetaper.project.Run;
import org.spacetaper.support.RunControl;

/** A small array of dipoles with a specification, analysed but not searched. */
public final class Specified {
  public static final String PROJECT =
      """
      {"formatVersion": 1, "frequencyHz": 3.5e9,
       "element": {"type": "dipole", "lengthWl": 0.47, "radiusWl": 0.002, "heightWl": 0.25},
       "array": {"count": 6, "initialSpacingWl": 0.55, "minSpacingWl": 0.3},
       "beams": {"scanDeg": [-15, 0, 15], "gridStepDeg": 1},
       "method": {"starts": 1},
       "spec": {"bandHz": [3.45e9, 3.57e9], "maxActiveReflectionDb": -3, "minGainDbi": 20,
                "zones": [{"fromDeg": 60, "toDeg": 80, "maxDb": -12}]}}
      """;

  private Specified() {}

  /** An engine for that project, with some keys changed. */
  public static Engine engine(Path folder, Map<String, String> edits) {
    return new Engine(
        DesignKeys.with(ProjectFile.parse(PROJECT).design(), edits),
        folder,
        folder.resolve("work"));
  }

  public static Run analysed(Engine engine) {
    return engine.analyse("run", Placement.of(engine.workingLayout()), new RunControl());
  }
}
