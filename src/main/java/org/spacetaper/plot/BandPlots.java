package org.spacetaper.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.spacetaper.array.Assessment;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.OverallFigures;
import org.spacetaper.array.Spec;

/**
 * Figures against frequency, each the worst of all beams and ports, with the limits of the first
 * result's specification.
 */
public final class BandPlots {
  public static final PlotAxis FREQUENCY = PlotAxis.of("Frequency", "GHz");

  private BandPlots() {}

  /** The peak side lobe, and the first result's mask level. */
  public static Plot level(List<Named<Evaluation>> results) {
    Plot plot =
        plot(
            "Peak side lobe against frequency",
            PlotAxis.of("Level", "dB"),
            results,
            there -> OptionalDouble.of(Levels.drawn(there.peakSideLobeDb())),
            spec -> OptionalDouble.empty(),
            "");
    List<Assessment.Point> points = points(results.get(0));
    return plot.isEmpty()
        ? plot
        : plot.with(
            Series.line(
                Levels.MASK_LEVEL,
                points.stream().mapToDouble(point -> point.frequencyHz() / 1e9).toArray(),
                points.stream()
                    .mapToDouble(point -> Levels.drawn(point.evaluation().sllDb()))
                    .toArray(),
                Pen.of(Ink.MUTED).thin().withDashes()));
  }

  /** The highest active reflection. */
  public static Plot match(List<Named<Evaluation>> results) {
    return plot(
        "Active reflection against frequency",
        PlotAxis.of("Worst port and beam", "dB"),
        results,
        there -> OverallFigures.of(there).worstReflectionDb(),
        Spec::maxActiveReflectionDb,
        CouplingPlots.whyNoMatrix(results.get(0).value()));
  }

  /** The lowest realised gain. */
  public static Plot gain(List<Named<Evaluation>> results) {
    return plot(
        "Realised gain against frequency",
        PlotAxis.of("Weakest beam", "dBi"),
        results,
        there -> OverallFigures.of(there).lowestGainDbi(),
        Spec::minGainDbi,
        "The patterns' scale is unknown, so they give no gain.");
  }

  /** A value at each frequency, as dots on a line. */
  public static <T> Series curve(
      String name,
      List<T> points,
      ToDoubleFunction<T> frequencyHz,
      ToDoubleFunction<T> value,
      Pen pen) {
    return Series.lineAndDots(
        name,
        points.stream().mapToDouble(point -> frequencyHz.applyAsDouble(point) / 1e9).toArray(),
        points.stream().mapToDouble(value).toArray(),
        pen);
  }

  private static Plot plot(
      String title,
      PlotAxis y,
      List<Named<Evaluation>> results,
      Function<Evaluation, OptionalDouble> figure,
      Function<Spec, OptionalDouble> limit,
      String whyNone) {
    Optional<Assessment> subject =
        results.get(0).value().assessment().filter(all -> all.spec().bandHz().isPresent());
    if (subject.isEmpty()) {
      return Plot.empty(
          title, "This result has no band. Give one in the specification, as spec.bandHz.");
    }
    List<Layer> layers = new ArrayList<>();
    List<Named<Evaluation>> drawn = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      Named<Evaluation> result = results.get(i);
      if (points(result).stream().anyMatch(point -> figure.apply(point.evaluation()).isPresent())) {
        drawn.add(result);
        layers.add(
            curve(
                result.name(),
                points(result),
                Assessment.Point::frequencyHz,
                point -> figure.apply(point.evaluation()).orElse(Double.NaN),
                Pen.of(Ink.series(i, results.size()))));
      }
    }
    if (drawn.isEmpty()) {
      return Plot.empty(title, whyNone);
    }
    Spec spec = subject.get().spec();
    limit.apply(spec).ifPresent(value -> layers.add(Rule.atY("Limit", value, Ink.ALERT)));
    spec.bandHz()
        .orElseThrow()
        .forEach(edge -> layers.add(Rule.atX("Band edge", edge / 1e9, Ink.MUTED)));
    return Plot.of(
        title,
        BasisNotes.bases(drawn, BasisNotes.Phases.TRIMMED)
            + " "
            + BasisNotes.sentence(spec.steering().description())
            + (subject.get().coversBand() ? "" : " The patterns do not cover the band."),
        FREQUENCY,
        y,
        layers);
  }

  private static List<Assessment.Point> points(Named<Evaluation> result) {
    return result.value().assessment().map(Assessment::points).orElse(List.of());
  }
}
