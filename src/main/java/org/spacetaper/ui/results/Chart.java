package org.spacetaper.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.ScanSweep;
import org.spacetaper.plot.AngleAxis;
import org.spacetaper.plot.BandPlots;
import org.spacetaper.plot.ConvergencePlots;
import org.spacetaper.plot.CouplingPlots;
import org.spacetaper.plot.ElementPlots;
import org.spacetaper.plot.FarFieldPlots;
import org.spacetaper.plot.GapPlots;
import org.spacetaper.plot.Ink;
import org.spacetaper.plot.Levels;
import org.spacetaper.plot.Plot;
import org.spacetaper.plot.Range;
import org.spacetaper.plot.Rule;
import org.spacetaper.plot.ScanPlots;
import org.spacetaper.ui.session.Shown;

/** The charts of the results pane. */
enum Chart {
  FAR_FIELD,
  POLAR,
  CONVERGENCE,
  GAPS,
  AMPLITUDE,
  PHASE,
  SCAN_SIDE_LOBES,
  SCAN_GAIN,
  MATRIX,
  PORT_REFLECTION,
  SCAN_REFLECTION,
  BAND_LEVEL,
  BAND_MATCH,
  BAND_GAIN;

  private static final int QUICK_LEVELS = 10_000;

  /** A finished plot, and whether it shows a result whose inputs have changed. */
  record Panel(Chart chart, Plot plot, boolean outdated) {}

  /** One panel with all results, or else one for each with the same axes. */
  List<Panel> panels(Showing showing, boolean sideBySide, Function<Evaluation, ScanSweep> sweeps) {
    Optional<OneFrequency> one = showing.hasBand() ? oneFrequency(showing) : Optional.empty();
    return arranged(
        one.map(OneFrequency::showing).orElse(showing),
        sideBySide,
        part -> {
          Plot plot = plot(part, sweeps);
          return one.map(at -> at.label(plot)).orElse(plot);
        });
  }

  /** Whether the user chooses the frequency that it shows of a band. */
  boolean takesFrequency() {
    return this == FAR_FIELD || this == POLAR || this == MATRIX || this == PORT_REFLECTION;
  }

  private Optional<OneFrequency> oneFrequency(Showing showing) {
    return switch (this) {
      case FAR_FIELD, POLAR -> Optional.of(OneFrequency.forLobes(showing));
      case MATRIX, PORT_REFLECTION -> Optional.of(OneFrequency.forMatch(showing));
      case AMPLITUDE, PHASE -> Optional.of(OneFrequency.design(showing));
      // Their notes say that they are of the design frequency.
      case SCAN_SIDE_LOBES, SCAN_GAIN, SCAN_REFLECTION -> Optional.empty();
      case CONVERGENCE, GAPS, BAND_LEVEL, BAND_MATCH, BAND_GAIN -> Optional.empty();
    };
  }

  private List<Panel> arranged(
      Showing showing, boolean sideBySide, Function<Showing, Plot> plotter) {
    List<Shown> results = showing.results();
    Shown subject = results.get(0);
    if (results.size() == 1 || this == CONVERGENCE || (!sideBySide && overlays())) {
      return List.of(new Panel(this, plotter.apply(showing), subject.outdated()));
    }
    List<Shown> shown = sideBySide ? results : List.of(subject);
    List<Plot> plots = shown.stream().map(result -> plotter.apply(showing.only(result))).toList();
    List<Panel> panels = new ArrayList<>();
    for (int i = 0; i < plots.size(); i++) {
      Plot plot = onCommonScale(plots.get(i), plots);
      panels.add(
          new Panel(
              this,
              plot.titled(plot.title() + ": " + shown.get(i).name()),
              shown.get(i).outdated()));
    }
    return panels;
  }

  /** Whether its plot takes so little work, a millisecond or so, that the FX thread may do it. */
  boolean isQuick(Showing showing) {
    return switch (this) {
      case FAR_FIELD, POLAR ->
          !showing.hasBand()
              && showing.results().stream()
                      .map(Shown::evaluation)
                      .mapToLong(
                          result -> (long) result.beams().count() * result.patterns().grid().size())
                      .sum()
                  <= QUICK_LEVELS;
      case CONVERGENCE -> showing.results().stream().allMatch(result -> result.history().isEmpty());
      default -> false;
    };
  }

  private boolean overlays() {
    return this != AMPLITUDE && this != PHASE && this != MATRIX && this != PORT_REFLECTION;
  }

  private Plot onCommonScale(Plot plot, List<Plot> all) {
    if (plot.isEmpty() || this == MATRIX || all.size() == 1) {
      return plot;
    }
    var bounds =
        all.stream()
            .filter(other -> other.y().title().equals(plot.y().title()))
            .map(Plot::yRange)
            .flatMapToDouble(range -> DoubleStream.of(range.min(), range.max()))
            .summaryStatistics();
    return plot.showing(plot.xRange(), new Range(bounds.getMin(), bounds.getMax()));
  }

  private Plot plot(Showing showing, Function<Evaluation, ScanSweep> sweeps) {
    Evaluation subject = showing.subject();
    AngleAxis angles = showing.angles();
    ElementPlots.View elements = new ElementPlots.View(subject.basis(), showing.element(), angles);
    Function<Shown, ScanSweep> sweep = sweeps.compose(Shown::evaluation);
    return switch (this) {
      case FAR_FIELD -> FarFieldPlots.cartesian(showing.each(Shown::evaluation), showing.view());
      case POLAR -> FarFieldPlots.polar(showing.each(Shown::evaluation), showing.view());
      case CONVERGENCE -> convergence(showing);
      case GAPS -> gaps(showing);
      case BAND_LEVEL -> BandPlots.level(showing.each(Shown::evaluation));
      case BAND_MATCH -> BandPlots.match(showing.each(Shown::evaluation));
      case BAND_GAIN -> BandPlots.gain(showing.each(Shown::evaluation));
      case AMPLITUDE -> ElementPlots.amplitude(subject.patterns(), elements);
      case PHASE -> ElementPlots.phase(subject.patterns(), elements);
      case SCAN_SIDE_LOBES -> ScanPlots.sideLobes(showing.each(sweep), angles);
      case SCAN_GAIN -> ScanPlots.gain(showing.each(sweep), angles);
      case MATRIX -> CouplingPlots.matrix(subject);
      case PORT_REFLECTION -> CouplingPlots.activeReflection(subject, angles);
      case SCAN_REFLECTION -> ScanPlots.activeReflection(showing.each(sweep), angles);
    };
  }

  private static Plot gaps(Showing showing) {
    double perWavelength = showing.perWavelength(showing.results().get(0));
    // In millimetres, a result at another frequency keeps its physical size.
    return GapPlots.of(
        showing.each(
            result ->
                result.evaluation().layout().scaled(showing.perWavelength(result) / perWavelength)),
        showing.design().array(),
        showing.unit().symbol(),
        perWavelength);
  }

  private static Plot convergence(Showing showing) {
    Plot plot =
        ConvergencePlots.of(showing.each(Shown::history), showing.subject().beams().reference());
    if (plot.isEmpty()) {
      return plot;
    }
    if (showing.hasBand()) {
      plot = plot.noted(plot.note() + " Worst of the searched frequencies.");
    }
    Shown subject = showing.results().get(0);
    if (subject.index().isEmpty()) {
      plot = ConvergencePlots.withResult(plot, subject.history(), subject.evaluation());
    }
    if (subject.index().isPresent() && subject.index().getAsInt() < subject.history().size() - 1) {
      double place = ConvergencePlots.places(subject.history())[subject.index().getAsInt()];
      plot = plot.with(Rule.atX("Shown", place, Ink.TEXT));
    }
    if (showing.benchmark().isPresent() && ConvergencePlots.hasPeaks(subject.history())) {
      plot =
          plot.with(
              Rule.atY(
                  "Benchmark",
                  Levels.drawn(showing.benchmark().get().peakSideLobeDb()),
                  Ink.series(1)));
    }
    OptionalDouble target = showing.design().method().targetSllDb();
    return target.isPresent()
        ? plot.with(Rule.atY("Target mask level", target.getAsDouble(), Ink.MUTED))
        : plot;
  }
}
