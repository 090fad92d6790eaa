package org.spacetaper.jobs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spacetaper.array.Layout;
import org.spacetaper.formats.folder.ImportedPatterns;
import org.spacetaper.formats.layout.LayoutFiles;
import org.spacetaper.support.AtomicFiles;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;

/** The numbered folder of one layout in a round trip. It holds all that a restart needs. */
record TripFolder(Path path) {
  /** By a file of this name the user overrules the suspicion that patterns are another layout's. */
  static final String OVERRULE = "accept";

  private static final String REQUEST = ".request";
  private static final String ACCEPTED = ".accepted";
  private static final String TSV = "layout.tsv";
  private static final String README = "README.txt";
  private static final Pattern DRAFT =
      Pattern.compile("(?i).*\\.(part|partial|filepart|tmp|crdownload)");

  /** Phase centres scatter by a few hundredths of a wavelength through coupling alone. */
  private static final double CLEARLY_BETTER_WL = 0.05;

  /**
   * The folder that was made for these gaps, this element and frequency, or else the next number.
   */
  static TripFolder open(Path exchange, Layout layout, JobContext context) {
    double frequencyHz = context.frequencyHz();
    String design = new Fingerprint().add(context.element() + " " + frequencyHz).hex();
    List<TripFolder> all = numbered(exchange);
    TripFolder folder =
        all.stream()
            .filter(
                each ->
                    each.note(REQUEST).startsWith(design)
                        && each.layout().filter(layout::hasSameGaps).isPresent())
            .findFirst()
            .orElseGet(
                () -> {
                  int next =
                      1
                          + all.stream()
                              .mapToInt(each -> Integer.parseInt(Folders.name(each.path)))
                              .max()
                              .orElse(0);
                  return new TripFolder(exchange.resolve(String.format(Locale.ROOT, "%03d", next)));
                });
    String positions =
        layout.toList().stream().map(String::valueOf).collect(Collectors.joining(" "));
    folder.writeIfAbsent(REQUEST, design + "\n" + positions + "\n");
    folder.writeIfAbsent(README, instructions(layout.count(), frequencyHz));
    folder.writeIfAbsent(TSV, LayoutFiles.tsv(layout, frequencyHz));
    folder.writeIfAbsent(LayoutFiles.NAME, LayoutFiles.csv(layout, frequencyHz));
    return folder;
  }

  /** A hash of the files' names, sizes and times, which changes while anything is being written. */
  String state() {
    Fingerprint state = new Fingerprint();
    files()
        .forEach(
            file ->
                state.add(
                    path.relativize(file)
                        + " "
                        + file.toFile().length()
                        + " "
                        + file.toFile().lastModified()));
    return state.hex();
  }

  boolean hasDeliveries() {
    return files().stream()
        .anyMatch(file -> !Set.of(README, TSV, LayoutFiles.NAME).contains(Folders.name(file)));
  }

  boolean wasAcceptedIn(String state) {
    return note(ACCEPTED).startsWith(state);
  }

  void accept(String state, ImportedPatterns imported) {
    if (!wasAcceptedIn(state)) {
      String marks =
          Delivery.marks(imported).stream().flatMap(List::stream).collect(Collectors.joining("\n"));
      AtomicFiles.write(path.resolve(ACCEPTED), state + "\n" + marks + "\n");
    }
  }

  void requireNoDrafts() {
    files().stream()
        .filter(file -> DRAFT.matcher(Folders.name(file)).matches())
        .findFirst()
        .ifPresent(
            file -> {
              throw new InputException(
                  file + " looks like a transfer in progress. Delete it if it is not.");
            });
  }

  /** Refuses patterns whose positions, files or phases are those of another layout. */
  void requireOwn(ImportedPatterns imported, Layout layout) {
    if (wasAcceptedIn(state())
        || files().stream()
            .map(Folders::name)
            .anyMatch(name -> name.matches("(?i)" + OVERRULE + "(\\.txt)?"))) {
      return;
    }
    double[] stated = imported.patterns().layout().centred().positions();
    double[] wanted = layout.centred().positions();
    // Solvers print positions with few digits.
    if (IntStream.range(0, wanted.length).anyMatch(n -> Math.abs(stated[n] - wanted[n]) > 1e-3)) {
      throw suspect(
          "The index or layout table in " + path + " states other positions than this iteration's");
    }
    List<List<String>> marks = Delivery.marks(imported);
    for (TripFolder other : numbered(Objects.requireNonNull(path.getParent()))) {
      if (!other.equals(this)) {
        requireDistinct(other, marks);
        double misfit = imported.misfitWl(layout).orElse(0);
        if (other
            .layout()
            .filter(its -> imported.misfitWl(its).orElse(misfit) < misfit - CLEARLY_BETTER_WL)
            .isPresent()) {
          throw suspect(
              "The phases in "
                  + path
                  + " fit the layout of folder "
                  + Folders.name(other.path)
                  + " better than this one's");
        }
      }
    }
  }

  private void requireDistinct(TripFolder other, List<List<String>> marks) {
    String accepted = other.note(ACCEPTED);
    for (int port = 0; port < marks.size(); port++) {
      if (marks.get(port).stream().anyMatch(accepted::contains)) {
        throw suspect(
            "Port "
                + (port + 1)
                + " in "
                + path
                + " has a pattern that folder "
                + Folders.name(other.path)
                + " already had, for another iteration");
      }
    }
  }

  private static InputException suspect(String evidence) {
    return new InputException(
        evidence
            + ". Simulate this folder's layout and export again, or, if the patterns are right, create a file named \""
            + OVERRULE
            + "\" there.");
  }

  /** The positions that the user was asked to simulate. */
  Optional<Layout> layout() {
    return note(REQUEST)
        .lines()
        .skip(1)
        .findFirst()
        .map(
            line ->
                Layout.of(
                    Arrays.stream(line.split(" ", -1))
                        .flatMapToDouble(word -> Numbers.parse(word).stream())
                        .toArray()));
  }

  private List<Path> files() {
    try {
      return Folders.files(path, 3);
    } catch (InputException changingUnderUs) {
      return List.of();
    }
  }

  private String note(String name) {
    return Folders.note(path.resolve(name)).orElse("");
  }

  private void writeIfAbsent(String name, String text) {
    if (!Files.exists(path.resolve(name))) {
      AtomicFiles.write(path.resolve(name), text);
    }
  }

  private static List<TripFolder> numbered(Path exchange) {
    try (Stream<Path> entries = Files.list(exchange)) {
      return entries
          .filter(entry -> Folders.name(entry).matches("\\d{3,6}"))
          .sorted()
          .map(TripFolder::new)
          .toList();
    } catch (IOException e) {
      throw new InputException(exchange + " cannot be listed: " + AtomicFiles.reason(e) + ".", e);
    }
  }

  private static String instructions(int count, double frequencyHz) {
    return """
        Spacetaper is waiting for the embedded element patterns of this layout.

        Place the elements as in layout.csv (layout.tsv has the same positions for CST's array tool).
        Drive each of the %s ports in turn at %s GHz, with the others terminated.
        Save one far-field file per port, with magnitude and phase and with the port's number in its
        name, into this folder. If you have a Touchstone file, save it here first.

        The run goes on by itself once all files are complete. You may close Spacetaper meanwhile:
        start the same run again and it comes back to this folder.
        """
        .formatted(Integer.toString(count), Numbers.brief(frequencyHz / 1e9));
  }
}
