package org.spacetaper.project;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.formats.folder.ImportedPatterns;
import org.spacetaper.formats.folder.PatternFolder;
import org.spacetaper.jobs.SolverSetup;

/** Patterns that were imported or simulated, kept while a design is edited. */
final class KnownPatterns {
  private @Nullable ImportedPatterns imported;
  private volatile @Nullable PatternSet lastSimulated;

  /** Whether patterns that were obtained for one design are also those of the other. */
  static boolean serveBoth(Design one, Design other) {
    return one.frequencyHz() == other.frequencyHz()
        && one.element().equals(other.element())
        && one.beams().equals(other.beams())
        && one.array().count() == other.array().count()
        && one.withFolderPositionsKept().solver().equals(other.withFolderPositionsKept().solver());
  }

  Optional<ImportedPatterns> imported(Design design, Path projectFolder) {
    if (!(design.solver() instanceof SolverSetup.PatternFolder folder)) {
      return Optional.empty();
    }
    synchronized (this) {
      if (imported == null) {
        Layout expected = design.folderLayout(folder);
        imported =
            PatternFolder.read(
                folder.resolve(projectFolder),
                folder.options(),
                design.frequencyHz(),
                design.beams(),
                expected);
      }
      return Optional.of(imported);
    }
  }

  Optional<PatternSet> lastSimulated() {
    return Optional.ofNullable(lastSimulated);
  }

  PatternSet remember(PatternSet simulated) {
    lastSimulated = simulated;
    return simulated;
  }
}
