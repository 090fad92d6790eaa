package org.spacetaper.formats.folder;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spacetaper.array.Scattering;
import org.spacetaper.formats.index.ElementIndex;
import org.spacetaper.formats.text.FrequencyUnit;
import org.spacetaper.formats.text.Phrases;
import org.spacetaper.formats.touchstone.Touchstone;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.support.InputException;

/**
 * Finds the S matrix of a folder's ports. The patterns do not need it, so a fault in it is a
 * warning.
 */
final class FolderScattering {
  private final FolderListing listing;
  private final Optional<ElementIndex> index;
  private final Notes notes;

  FolderScattering(FolderListing listing, Optional<ElementIndex> index, Notes notes) {
    this.listing = listing;
    this.index = index;
    this.notes = notes;
  }

  /** The matrices by frequency: none, or that of {@code frequencyHz} and any of the others. */
  Map<Double, Scattering> read(Ports ports, double frequencyHz, List<Double> othersHz) {
    List<Path> files =
        index
            .flatMap(ElementIndex::touchstone)
            .flatMap(listing::named)
            .map(List::of)
            .orElseGet(listing::touchstoneFiles);
    if (files.size() > 1) {
      notes.warn(
          "No S matrix is imported, because there are several: "
              + NumberedFiles.names(files)
              + ". Keep one.");
    }
    try {
      return files.size() == 1 ? read(files.get(0), ports, frequencyHz, othersHz) : Map.of();
    } catch (InputException e) {
      notes.warn("No S matrix is imported. " + e.getMessage());
      return Map.of();
    }
  }

  private Map<Double, Scattering> read(
      Path file, Ports ports, double frequencyHz, List<Double> othersHz) {
    Touchstone.Summary summary = Touchstone.summary(file);
    List<Integer> rows = rows(file, summary, ports.numbers());
    summary.cautions().forEach(caution -> notes.warn(file.getFileName() + ": " + caution));
    Map<Double, Scattering> matrices = Touchstone.read(file, frequencyHz, othersHz);
    if (notes.isConjugated()) {
      notes.warn(
          file.getFileName()
              + " is taken to share the patterns' time convention, and is conjugated too.");
    }
    List<String> lacking =
        othersHz.stream()
            .filter(otherHz -> !matrices.containsKey(otherHz))
            .map(FrequencyUnit::describe)
            .toList();
    if (!lacking.isEmpty()) {
      notes.warn(
          file.getFileName()
              + " has no point at or close around "
              + Phrases.listed(lacking)
              + ", so the match is not known there. Export the S matrix over the whole band.");
    }
    matrices.replaceAll((any, whole) -> part(whole, rows));
    return matrices;
  }

  private Scattering part(Scattering whole, List<Integer> rows) {
    ComplexMatrix part = new ComplexMatrix(rows.size(), rows.size());
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.size(); column++) {
        double im = whole.sharedMatrix().im(rows.get(row))[rows.get(column)];
        part.set(
            row,
            column,
            whole.sharedMatrix().re(rows.get(row))[rows.get(column)],
            notes.isConjugated() ? -im : im);
      }
    }
    return new Scattering(part, whole.referenceOhm());
  }

  /**
   * Each element's port in the file: by name where both sides have names, and otherwise by order.
   */
  private List<Integer> rows(Path file, Touchstone.Summary summary, List<Integer> numbers) {
    if (index.isPresent()) {
      List<Integer> named =
          numbers.stream()
              .map(n -> summary.portNames().indexOf(index.get().ports().get(n).name()))
              .toList();
      if (!named.contains(-1)) {
        return named;
      }
    }
    int listed = index.map(found -> found.ports().size()).orElse(numbers.size());
    if (summary.ports() != listed) {
      throw new InputException(
              "it has "
                  + summary.ports()
                  + " ports, not "
                  + listed
                  + ". Export the S matrix of the same model.")
          .in(file);
    }
    return numbers;
  }
}
