package org.spacetaper.jobs;

import java.nio.file.Path;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Element;

/**
 * What an external solver needs to know of the project.
 *
 * @param projectFolder what the set-up's paths are relative to
 * @param workFolder holds the jobs and their cache; a run that is given the same folder again
 *     repeats no finished job. It is created when the first job starts.
 */
public record JobContext(
    Element element, double frequencyHz, Beams beams, Path projectFolder, Path workFolder) {
  public JobContext {
    projectFolder = projectFolder.toAbsolutePath().normalize();
    workFolder = workFolder.toAbsolutePath().normalize();
  }
}
