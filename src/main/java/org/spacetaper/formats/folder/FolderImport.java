package org.spacetaper.formats.folder;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.spacetaper.array.Basis;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.Scattering;
import org.spacetaper.formats.folder.Finding.Source;
import org.spacetaper.formats.folder.Finding.Topic;
import org.spacetaper.formats.layout.LayoutFiles;
import org.spacetaper.formats.text.FrequencyUnit;
import org.spacetaper.support.InputException;

/**
 * Finds a folder's ports, positions, S matrix and provenance, and imports its patterns with them.
 */
final class FolderImport {
  /** An index and a layout table that differ by less than this state the same positions. */
  private static final double ROUNDING_WL = 2e-3;

  private final FolderListing listing;
  private final Optional<IndexedPorts> indexed;
  private final ImportOptions options;
  private final WantedBand band;
  private final Notes notes = new Notes();

  FolderImport(Path folder, ImportOptions options, WantedBand band) {
    listing = FolderListing.of(folder);
    indexed = IndexedPorts.of(listing);
    this.options = options;
    this.band = band;
  }

  ImportedPatterns read(Beams beams, Layout expected) {
    Optional<Provenance> provenance = Provenance.read(listing.folder());
    provenance.ifPresent(this::requireFrequency);
    Ports ports = ports(beams.isPlanar() ? expected.inPlane() : expected);
    ImportedPatterns imported = new PatternImport(ports, options, band, notes).read(beams);
    provenance.ifPresent(
        origin ->
            notes.find(
                Topic.FREQUENCY, FrequencyUnit.describe(origin.frequencyHz()), Source.STATED));
    PatternSet read = imported.patterns();
    Basis basis = provenance.map(origin -> origin.basisFor(read.layout())).orElse(read.basis());
    if (!basis.isVerified()) {
      notes.warn(
          "These patterns were not simulated at this layout, so its figures are "
              + basis.description()
              + ". If you have replaced them with simulated ones, delete "
              + listing.folder().resolve(Provenance.NAME)
              + ".");
    }
    Map<Double, Scattering> matrices =
        new FolderScattering(listing, indexed.map(IndexedPorts::index), notes)
            .read(ports, filesHz(), imported.othersHz());
    BiFunction<PatternSet, Double, PatternSet> completed =
        (set, frequencyHz) ->
            new PatternSet(
                set.layout(),
                set.sharedField(),
                set.gainScaled() || provenance.filter(Provenance::gainScaled).isPresent(),
                Optional.ofNullable(matrices.get(frequencyHz)),
                basis,
                provenance.map(Provenance::solver).orElse(set.solver()),
                Optional.empty(),
                set.plane());
    return new ImportedPatterns(
        completed.apply(read, filesHz()),
        imported.files(),
        notes.findings(),
        notes.warnings(),
        imported.phaseCentresWl(),
        imported.others().stream()
            .map(other -> other.map(set -> completed.apply(set, other.point().frequencyHz())))
            .toList(),
        provenance.map(Provenance::tuned).orElse(Map.of()),
        imported.phaseCentresYWl());
  }

  private double filesHz() {
    return options.frequencyHz().orElse(band.designHz());
  }

  private void requireFrequency(Provenance provenance) {
    if (!FrequencyUnit.same(provenance.frequencyHz(), filesHz())) {
      throw new InputException(
              "the patterns have the wrong frequency: "
                  + FrequencyUnit.describe(provenance.frequencyHz())
                  + " in place of "
                  + FrequencyUnit.describe(filesHz())
                  + ". Correct frequencyHz, or choose another folder.")
          .in(listing.folder().resolve(Provenance.NAME));
    }
  }

  private Ports ports(Layout expected) {
    int count = expected.count();
    if (indexed.isPresent()) {
      indexed.get().requireCount(count, notes);
      if (indexed.get().hasPositions()) {
        return fromIndex(indexed.get(), expected);
      }
    }
    List<Path> files =
        indexed.isPresent() ? List.of() : NumberedFiles.among(listing, filesHz(), count, notes);
    if (expected.isPlanar()) {
      Layout stated =
          listing.layoutFile().map(file -> planeIn(file, count)).orElseGet(() -> assumed(expected));
      List<Integer> order = Ports.matching(stated, expected, notes);
      return ordered(files, order, Ports.layout(stated, order));
    }
    double[] positions =
        listing
            .layoutFile()
            .map(file -> lineIn(file, count))
            .orElseGet(() -> assumed(expected).positions());
    List<Integer> order = Ports.ascending(positions, notes);
    return ordered(files, order, Ports.layout(positions, order));
  }

  private Ports ordered(List<Path> files, List<Integer> order, Layout layout) {
    return indexed
        .map(index -> index.ordered(order, layout, Direction.AUTO))
        .orElseGet(
            () ->
                new Ports(
                    files.size() == 1 ? files : order.stream().map(files::get).toList(),
                    order,
                    layout,
                    false,
                    Direction.AUTO,
                    List.of()));
  }

  private Ports fromIndex(IndexedPorts index, Layout expected) {
    notes.find(Topic.POSITIONS, String.valueOf(index.file().getFileName()), Source.STATED);
    if (expected.isPlanar()) {
      Layout plane = index.inPlane(PlanarAxes.of(options), filesHz()).centred();
      List<Integer> order = Ports.matching(plane, expected, notes);
      return index.ordered(
          order, sharpened(Ports.layout(plane, order), index.file()), Direction.AUTO);
    }
    Direction axis = index.axis(options.axis(), filesHz());
    double[] positions = index.positionsWl(axis, filesHz());
    List<Integer> order = Ports.ascending(positions, notes);
    Layout stated = Ports.layout(positions, order).centred();
    return index.ordered(order, sharpened(stated, index.file()), axis);
  }

  /** A layout table has more digits than an index, if it states the same positions. */
  private Layout sharpened(Layout stated, Path index) {
    Optional<Path> file = listing.layoutFile().filter(listing.otherFiles()::contains);
    if (file.isEmpty()) {
      return stated;
    }
    Layout table = LayoutFiles.read(file.get(), filesHz(), stated.isPlanar()).centred();
    if (table.count() == stated.count()
        && IntStream.range(0, table.count())
            .allMatch(n -> table.distance(n, stated, n) <= ROUNDING_WL)) {
      return table;
    }
    notes.warn(
        index.getFileName()
            + " and "
            + file.get().getFileName()
            + " give different positions. Those of the index are used, since the solver wrote it.");
    return stated;
  }

  private double[] lineIn(Path file, int count) {
    double[] positions = LayoutFiles.positionsWl(file, filesHz());
    noteTable(file, positions.length, count);
    return positions;
  }

  private Layout planeIn(Path file, int count) {
    Layout layout = LayoutFiles.read(file, filesHz(), true);
    noteTable(file, layout.count(), count);
    return layout;
  }

  private void noteTable(Path file, int listed, int count) {
    if (listed != count) {
      throw new InputException(
              "it lists "
                  + listed
                  + " elements, but the folder holds "
                  + count
                  + " ports. Give the positions that were simulated.")
          .in(file);
    }
    if (!listing.otherFiles().contains(file) && !listing.isOwnPatternsFolder()) {
      notes.warn(
          "The positions come from "
              + file
              + ", beside the folder. Check that the patterns were simulated at them.");
    }
    notes.find(Topic.POSITIONS, String.valueOf(file.getFileName()), Source.STATED);
  }

  private Layout assumed(Layout expected) {
    notes.warn(
        "The folder does not say where its elements stood, so the project's positions are assumed. Put a "
            + LayoutFiles.NAME
            + " with the simulated positions in it.");
    notes.find(Topic.POSITIONS, "the project's", Source.ASSUMED);
    return expected;
  }
}
