package org.spacetaper.ui.tolerance;

import java.util.List;
import org.spacetaper.analysis.BandPoint;
import org.spacetaper.analysis.FrequencyBand;
import org.spacetaper.analysis.Spread;
import org.spacetaper.analysis.TolerancePlots;
import org.spacetaper.analysis.ToleranceTables;
import org.spacetaper.plot.Named;
import org.spacetaper.plot.Plot;

/** What an analysis has to show: its main figures, two charts, and all its numbers as a table. */
record Findings(List<Named<String>> summary, Plot first, Plot second, String csv) {
  static Findings of(Spread spread) {
    return new Findings(
        ToleranceTables.summary(spread),
        TolerancePlots.histogram(spread),
        TolerancePlots.meanPattern(spread),
        ToleranceTables.csv(spread));
  }

  static Findings of(FrequencyBand band, List<BandPoint> points) {
    return new Findings(
        ToleranceTables.summary(points),
        TolerancePlots.bandLevel(band, points),
        TolerancePlots.bandReflection(points),
        ToleranceTables.csv(points));
  }
}
