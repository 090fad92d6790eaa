package org.spacetaper.export;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.spacetaper.analysis.Rounding;
import org.spacetaper.array.Beams;
import org.spacetaper.array.PhaseShifter;
import org.spacetaper.formats.cad.BoardRules;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Key;
import org.spacetaper.support.Key.Unit;
import org.spacetaper.support.Numbers;

/** How a layout is adapted to its fabrication. A format ignores what it has no place for. */
public record ExportOptions(
    @Key(
            label = "Fabrication grid",
            unit = Unit.MILLIMETRE,
            min = Rounding.MIN_GRID_MM,
            max = Rounding.MAX_GRID_MM,
            help =
                "Rounds the centres to multiples of this, keeping the limits. Leave empty for exact positions.")
        OptionalDouble gridMm,
    @Key(
            label = "Phase shifter bits",
            min = 1,
            max = PhaseShifter.MAX_BITS,
            help =
                "Rounds each phase to the nearest state; a codebook searches for the best states. Leave empty for the bits of the specification, or else continuous phases.")
        OptionalInt bits,
    @Key(
            label = "Beam",
            unit = Unit.DEGREE,
            min = -90,
            max = 90,
            help =
                "The scan angle whose phases are written. Leave empty for the one nearest to broadside.")
        OptionalDouble beamDeg,
    @Key(label = "Board", fallback = "{}", help = "Copper, pads and clearances of a patch board.")
        BoardRules board,
    @Key(
            label = "Scan angles",
            unit = Unit.DEGREE,
            min = -90,
            max = 90,
            help =
                "The beams of the codebook, as a list or a range such as -30:1:30. Leave empty for the project's beams.")
        Optional<List<Double>> scanDeg) {
  public static final ExportOptions DEFAULT =
      new ExportOptions(
          OptionalDouble.empty(), OptionalInt.empty(), OptionalDouble.empty(), BoardRules.DEFAULT);

  public ExportOptions {
    scanDeg = scanDeg.map(List::copyOf);
    int count = scanDeg.map(List::size).orElse(1);
    if (count < 1 || count > Beams.MAX_COUNT) {
      throw InputException.atKey(
          "scanDeg", "it lists " + count + " angles. Give from 1 to " + Beams.MAX_COUNT + ".");
    }
  }

  /** Options for the project's own beams. */
  public ExportOptions(
      OptionalDouble gridMm, OptionalInt bits, OptionalDouble beamDeg, BoardRules board) {
    this(gridMm, bits, beamDeg, board, Optional.empty());
  }

  /** The index of the chosen beam. */
  int beamOf(Beams beams) {
    List<Double> scans = beams.scanDeg();
    double wanted = beamDeg.orElse(0);
    int nearest =
        IntStream.range(0, scans.size())
            .boxed()
            .min(Comparator.comparingDouble(beam -> Math.abs(scans.get(beam) - wanted)))
            .orElseThrow();
    if (beamDeg.isPresent() && Math.abs(scans.get(nearest) - wanted) > 1e-4) {
      throw new InputException(
          "The project has no beam at "
              + Numbers.brief(wanted)
              + " degrees. Choose one of beams.scanDeg; the nearest is "
              + Numbers.brief(scans.get(nearest))
              + ".");
    }
    return nearest;
  }
}
