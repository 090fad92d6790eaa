package org.spacetaper.jobs.roundtrip;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spacetaper.array.Layout;
import org.spacetaper.formats.folder.ImportedPatterns;
import org.spacetaper.support.InputException;

/** Notices a delivery in a round trip that belongs to another iteration. */
final class Staleness {
  /** Phase centres scatter by a few hundredths of a wavelength through coupling alone. */
  private static final double CLEARLY_BETTER_WL = 0.05;

  /** Solvers print positions with few digits. */
  private static final double SAME_PLACE_WL = 1e-3;

  private Staleness() {}

  /** Refuses patterns whose positions, files or phases are those of another layout. */
  static void check(TripFolder folder, ImportedPatterns imported, Layout layout) {
    if (folder.wasAcceptedIn(folder.state()) || folder.isOverruled()) {
      return;
    }
    Layout stated = imported.patterns().layout().centred();
    Layout wanted = layout.centred();
    if (IntStream.range(0, wanted.count())
        .anyMatch(n -> stated.distance(n, wanted, n) > SAME_PLACE_WL)) {
      throw suspect(
          "The index or layout table in "
              + folder.path()
              + " states other positions than this iteration's");
    }
    List<List<String>> marks = Delivery.marks(imported);
    Optional<String> scattering = Delivery.scatteringMark(imported);
    double misfit = imported.misfitWl(layout).orElse(0);
    for (TripFolder other : folder.others()) {
      String accepted = other.acceptedMarks();
      String repeated = " that folder " + other.name() + " already had, for another iteration";
      for (int port = 0; port < marks.size(); port++) {
        if (marks.get(port).stream().anyMatch(accepted::contains)) {
          throw suspect(
              "Port " + (port + 1) + " in " + folder.path() + " has a pattern" + repeated);
        }
      }
      if (scattering.filter(accepted::contains).isPresent()) {
        throw suspect("The S matrix in " + folder.path() + " is one" + repeated);
      }
      if (other
          .layout()
          .filter(its -> its.isPlanar() == layout.isPlanar())
          .filter(its -> imported.misfitWl(its).orElse(misfit) < misfit - CLEARLY_BETTER_WL)
          .isPresent()) {
        throw suspect(
            "The phases in "
                + folder.path()
                + " fit the layout of folder "
                + other.name()
                + " better than this one's");
      }
    }
  }

  private static InputException suspect(String evidence) {
    return new InputException(
        evidence
            + ". Simulate this folder's layout and export again, or, if the files are right, create a new file named \""
            + TripFolder.OVERRULE
            + "\" there.");
  }
}
