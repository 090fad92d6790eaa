package org.spacetaper.ui.tolerance;

import java.util.List;
import java.util.stream.Collectors;
import org.spacetaper.analysis.BandPoint;
import org.spacetaper.analysis.FrequencyBand;
import org.spacetaper.analysis.Spread;
import org.spacetaper.analysis.TolerancePlots;
import org.spacetaper.analysis.ToleranceTables;
import org.spacetaper.plot.Named;
import org.spacetaper.plot.Plot;

/**
 * What an analysis has to show: its main figures with a note on them, two charts, and all its
 * numbers as a table.
 */
record Findings(List<Named<String>> summary, String note, Plot first, Plot second, String csv) {
  static Findings of(Spread spread) {
    return new Findings(
        ToleranceTables.summary(spread),
        ToleranceTables.note(spread).lines().collect(Collectors.joining(" ")),
        TolerancePlots.histogram(spread),
        TolerancePlots.meanPattern(spread),
        ToleranceTables.csv(spread));
  }

  static Findings of(FrequencyBand band, List<BandPoint> points) {
    return new Findings(
        ToleranceTables.summary(points),
        "",
        TolerancePlots.bandLevel(band, points),
        TolerancePlots.bandReflection(points),
        ToleranceTables.csv(points));
  }
}
