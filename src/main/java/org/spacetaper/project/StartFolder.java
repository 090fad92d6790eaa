package org.spacetaper.project;

import static org.spacetaper.project.PlacementCodec.POSITIONS;
import static org.spacetaper.project.PlacementCodec.TRIM;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.FileUtils;
import org.spacetaper.project.keys.KeyWriter;
import org.spacetaper.support.AtomicFiles;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Reporter;
import org.spacetaper.synthesis.StartStore;

/** Keeps the finished starts of one design's search on disk until that search has ended. */
final class StartFolder implements StartStore {
  private final Path folder;
  private final Design design;
  private final Reporter reporter;
  private boolean writable = true;

  StartFolder(Path workFolder, Design design, String build, Reporter reporter) {
    String inputs = build + KeyWriter.write(design);
    this.folder = workFolder.resolve("starts-" + DigestUtils.sha256Hex(inputs).substring(0, 16));
    this.design = design;
    this.reporter = reporter;
  }

  @Override
  public Optional<Finished> recall(int start) {
    if (!Files.exists(file(start))) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          Json.read(
              file(start),
              json -> {
                Stored stored =
                    new Stored(json, "")
                        .keys(POSITIONS, PlacementCodec.POSITIONS_Y, TRIM, "fullWaveRuns");
                Placement placement = PlacementCodec.placement(stored, design.beams());
                design.requireFit(placement.layout());
                return new Finished(
                    placement.layout(), placement.trim(), stored.get("fullWaveRuns").count());
              }));
    } catch (InputException e) {
      reporter.warn("Start " + (start + 1) + " is computed again, as its record is damaged.");
      return Optional.empty();
    }
  }

  @Override
  public void remember(int start, Finished finished) {
    try {
      if (writable) {
        AtomicFiles.write(
            file(start),
            Json.print(
                PlacementCodec.put(Json.object(), finished.layout(), finished.trim())
                    .put("fullWaveRuns", finished.fullWaveRuns())));
      }
    } catch (InputException e) {
      writable = false;
      reporter.warn("This run cannot be resumed if it is interrupted: " + e.getMessage());
    }
  }

  /** Removes the records, and the work folder too if they were all that it held. */
  void clear() {
    if (FileUtils.deleteQuietly(folder.toFile())) {
      Objects.requireNonNull(folder.getParent()).toFile().delete();
    }
  }

  private Path file(int start) {
    return folder.resolve(start + ".json");
  }
}
