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
