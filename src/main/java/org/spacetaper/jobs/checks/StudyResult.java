package org.spacetaper.jobs.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.SideLobeLevel;
import org.spacetaper.formats.text.CsvText;
import org.spacetaper.jobs.simulators.PatternDifference;
import org.spacetaper.plot.Ink;
import org.spacetaper.plot.Levels;
import org.spacetaper.plot.Pen;
import org.spacetaper.plot.Plot;
import org.spacetaper.plot.PlotAxis;
import org.spacetaper.plot.Series;
import org.spacetaper.support.Numbers;

/**
 * The finished settings of a {@link ConvergenceStudy}, from the cheapest. The last one is the
 * reference.
 *
 * @param quantity names the setting, with its unit
 * @param axis names the settings' values in a chart
 * @param planned how many settings the study has in all
 */
public record StudyResult(String quantity, PlotAxis axis, List<Point> points, int planned) {
  private static final double SETTLED_DB = 0.1;
  private static final double SETTLED_PATTERN = 0.02;

  /** The result at one setting. */
  public record Point(String label, double value, Evaluation evaluation) {}

  public StudyResult {
    points = List.copyOf(points);
  }

  /** A point's peak side lobe minus the reference's; NaN where only one of them has a side lobe. */
  private double sideLobeChangeDb(Point point) {
    double own = point.evaluation().peakSideLobeDb();
    double last = reference().evaluation().peakSideLobeDb();
    return Levels.exists(own) == Levels.exists(last) ? own - last : Double.NaN;
  }

  /** A point's mask level minus the reference's. */
  private double sllChangeDb(Point point) {
    return point.evaluation().sllDb() - reference().evaluation().sllDb();
  }

  /** The RMS difference of a point's embedded patterns from the reference's, as a share. */
  public double patternDifference(Point point) {
    return PatternDifference.between(
        point.evaluation().patterns(), reference().evaluation().patterns());
  }

  /** The cheapest setting from which on all agree with the reference; never the reference alone. */
  private Optional<Point> sufficient() {
    int first = points.size() - 1;
    while (first > 0
        && Math.abs(sideLobeChangeDb(points.get(first - 1))) <= SETTLED_DB
        && Math.abs(sllChangeDb(points.get(first - 1))) <= SETTLED_DB
        && patternDifference(points.get(first - 1)) <= SETTLED_PATTERN) {
      first--;
    }
    return first == points.size() - 1 ? Optional.empty() : Optional.of(points.get(first));
  }

  /** What the user should take from the study. */
  public String conclusion() {
    if (points.size() < planned) {
      return points.size() + " of " + planned + " settings are done.";
    }
    if (looksIgnored()) {
      return "Every setting gave exactly the same patterns, so the solver seems to ignore it. Check the template.";
    }
    String limits =
        Numbers.brief(SETTLED_DB)
            + " dB in both levels and "
            + Numbers.brief(100 * SETTLED_PATTERN)
            + " % in the patterns";
    return sufficient()
        .map(
            point ->
                "Converged from "
                    + point.label()
                    + " on: within "
                    + limits
                    + " of the result at "
                    + reference().label()
                    + ".")
        .orElse("Not converged: the last two settings do not agree within " + limits + ".");
  }

  /** The figures of each setting, under a row of headings. */
  public List<List<String>> table() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            quantity,
            "Peak side lobe (dB)",
            "Change (dB)",
            "Mask level (dB)",
            "Pattern difference (%)"));
    for (Point point : points) {
      rows.add(
          List.of(
              point.label(),
              Levels.number(point.evaluation().peakSideLobeDb(), 2),
              change(point, 2),
              Levels.number(point.evaluation().sllDb(), 2),
              Numbers.fixed(100 * patternDifference(point), 2)));
    }
    return rows;
  }

  private String change(Point point, int decimals) {
    double change = sideLobeChangeDb(point);
    return Double.isNaN(change) ? "" : Numbers.fixed(change, decimals);
  }

  public String csv() {
    CsvText table =
        new CsvText(
            "setting",
            "value",
            "sll_db",
            "sll_own_db",
            "sll_strongest_db",
            "sll_change_db",
            "pattern_difference_percent",
            "peak_side_lobe_db",
            "peak_side_lobe_change_db");
    for (Point point : points) {
      SideLobeLevel sll = point.evaluation().sll();
      table.row(
          point.label(),
          point.value(),
          Numbers.fixed(point.evaluation().sllDb(), 3),
          Numbers.fixed(sll.by(Beams.Reference.OWN), 3),
          Numbers.fixed(sll.by(Beams.Reference.STRONGEST), 3),
          Numbers.fixed(sllChangeDb(point), 3),
          Numbers.fixed(100 * patternDifference(point), 3),
          Levels.number(point.evaluation().peakSideLobeDb(), 3),
          change(point, 3));
    }
    return table.toString();
  }

  /** The peak side lobe and the mask level against the setting. */
  public Plot sllPlot() {
    List<Series> lines =
        List.of(
            series(
                Levels.MASK_LEVEL,
                point -> Levels.drawn(point.evaluation().sllDb()),
                Pen.of(Ink.MUTED).thin()),
            series(
                Levels.PEAK_SIDE_LOBE,
                point -> Levels.drawn(point.evaluation().peakSideLobeDb()),
                Pen.of(Ink.series(0))));
    return Plot.of(Levels.PEAK_SIDE_LOBE, basis(), axis, PlotAxis.of("Level", "dB"), lines);
  }

  /** The patterns' difference from the reference against the setting. */
  public Plot patternPlot() {
    return Plot.of(
        "Embedded patterns",
        basis(),
        axis,
        PlotAxis.of("RMS difference", "%"),
        List.of(
            series(
                "Difference from " + reference().label(),
                point -> 100 * patternDifference(point),
                Pen.of(Ink.series(2)))));
  }

  private boolean looksIgnored() {
    return points.stream()
            .map(point -> point.evaluation().patterns().sharedField())
            .distinct()
            .count()
        == 1;
  }

  private String basis() {
    return "Full-wave at this layout, by " + reference().evaluation().patterns().solver() + ".";
  }

  private Series series(String name, ToDoubleFunction<Point> figure, Pen pen) {
    return Series.lineAndDots(
        name,
        points.stream().mapToDouble(Point::value).toArray(),
        points.stream().mapToDouble(figure).toArray(),
        pen);
  }

  /** The finest setting so far. */
  public Point reference() {
    return points.get(points.size() - 1);
  }
}
