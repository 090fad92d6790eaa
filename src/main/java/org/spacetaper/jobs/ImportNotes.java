package org.spacetaper.jobs;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.spacetaper.formats.folder.Finding;
import org.spacetaper.formats.folder.ImportedPatterns;

/** Tells the user how a series of imports was understood: once, and again if that changes. */
public final class ImportNotes {
  private final Map<Finding.Topic, String> settings = new HashMap<>();
  private final Set<String> warned = new HashSet<>();

  public synchronized void report(
      ImportedPatterns imported, Consumer<String> log, Consumer<String> warnings) {
    for (Finding finding : imported.findings()) {
      String before = settings.put(finding.topic(), finding.value());
      boolean guessed =
          finding.source() == Finding.Source.DETECTED || finding.source() == Finding.Source.ASSUMED;
      if (before == null) {
        log.accept(finding.describe());
      } else if (guessed
          && finding.topic() != Finding.Topic.POSITIONS
          && !before.equals(finding.value())) {
        warnings.accept(
            "The files of two layouts were read differently. "
                + finding.describe()
                + ", but "
                + before
                + " before. Set this in the solver's reading options.");
      }
    }
    imported.warnings().stream().filter(warned::add).forEach(warnings);
  }
}
