package org.spacetaper.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.spacetaper.analysis.BeamRows;
import org.spacetaper.analysis.SpecRows;
import org.spacetaper.analysis.Subject;
import org.spacetaper.analysis.Verdict;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Benchmark;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.Layout;
import org.spacetaper.array.OverallFigures;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.array.SpatialBeams;
import org.spacetaper.array.Uv;
import org.spacetaper.em.BuiltInSolver;
import org.spacetaper.formats.cad.Drawing;
import org.spacetaper.formats.cad.DrawingSvg;
import org.spacetaper.formats.cad.PhysicalArray;
import org.spacetaper.plot.AngleAxis;
import org.spacetaper.plot.BandPlots;
import org.spacetaper.plot.BasisNotes;
import org.spacetaper.plot.ConvergencePlots;
import org.spacetaper.plot.CutPlots;
import org.spacetaper.plot.FarFieldPlots;
import org.spacetaper.plot.Levels;
import org.spacetaper.plot.Named;
import org.spacetaper.plot.PlanPlots;
import org.spacetaper.plot.Plot;
import org.spacetaper.plot.PlotSvg;
import org.spacetaper.plot.SpacePlots;
import org.spacetaper.project.Design;
import org.spacetaper.project.HalfSpace;
import org.spacetaper.project.Run;
import org.spacetaper.support.Numbers;
import org.spacetaper.support.RunControl;
import org.spacetaper.support.Warning;

/** The design report: one HTML page with its charts inside it. */
final class Report {
  private static final int CHART_WIDTH = 860;
  private static final int CHART_HEIGHT = 330;
  private static final int MAP_HEIGHT = 560;
  private static final int BAND_CHART_HEIGHT = 270;

  /** More beams than this do not fit across a page. */
  private static final int MOST_PHASE_COLUMNS = 13;

  private final Deliverable deliverable;
  private final PhysicalArray array;
  private final Design design;
  private final Html page;
  private final RunControl control;

  private Report(Deliverable deliverable, PhysicalArray array, RunControl control) {
    this.control = control;
    this.deliverable = deliverable;
    this.array = array;
    design = deliverable.design();
    page = new Html(array.title().isEmpty() ? "Design report" : array.title());
  }

  static String html(
      Deliverable deliverable,
      PhysicalArray array,
      FabricationLevels figures,
      List<String> notes,
      RunControl control) {
    Report report = new Report(deliverable, array, control);
    Optional<Evaluation> benchmark =
        figures.exported().flatMap(exported -> report.benchmark(exported));
    report.write(figures, benchmark, notes);
    return report.page.text();
  }

  /**
   * The run's benchmark if it comes from the same solver as the layout's figures, or else a local
   * one.
   */
  private Optional<Evaluation> benchmark(Evaluation exported) {
    Design own = deliverable.engine().design();
    Layout regular = Benchmark.layout(own.array().count(), own.beams());
    boolean fits = own.benchmarkLayout().isPresent();
    Optional<Evaluation> stored = deliverable.source().run().flatMap(Run::benchmark);
    if (stored.isPresent()
        && stored.get().patterns().solver().equals(exported.patterns().solver())
        && OverallFigures.shareBand(stored.get(), exported)) {
      return stored;
    }
    if (!deliverable.engine().isExternal()) {
      return deliverable.engine().benchmark(control);
    }
    Subject subject =
        new Subject(
            own.element(),
            own.frequencyHz(),
            regular,
            own.beams(),
            PhaseTrim.NONE,
            own.spec(),
            false,
            own.array().column());
    return deliverable
        .localSource(control)
        .filter(source -> fits && deliverable.isModelled())
        .map(source -> subject.evaluate(subject.patterns(source, control)))
        .or(() -> stored);
  }

  private void write(
      FabricationLevels figures, Optional<Evaluation> benchmark, List<String> notes) {
    page.paragraph(
        "note",
        "Spacetaper design report on "
            + deliverable.origin()
            + ": "
            + design.array().count()
            + (array.perPort() > 1 ? " columns" : " elements")
            + " of equal amplitude at "
            + Numbers.brief(design.frequencyHz() / 1e9)
            + " GHz.");
    array.caution().ifPresent(caution -> page.paragraph("predicted", caution));
    page.section("Result", () -> result(figures, benchmark, notes));
    figures
        .exported()
        .filter(exported -> exported.assessment().isPresent())
        .ifPresent(
            exported -> page.section("Specification", () -> specification(exported, benchmark)));
    page.section("Geometry", this::geometry);
    figures
        .exported()
        .ifPresent(
            exported -> {
              page.section("Patterns", () -> patterns(figures, exported, benchmark));
              page.section("Figures per beam", () -> beams(exported));
              page.section("Port phases", () -> phases(exported));
            });
    page.section("Convergence", this::convergence);
    page.section(
        "Inputs", () -> page.tablePair("", List.of("Key", "Value"), ReportTables.inputs(design)));
  }

  private void result(
      FabricationLevels figures, Optional<Evaluation> benchmark, List<String> notes) {
    List<String> remarks = new ArrayList<>(notes);
    figures
        .exported()
        .ifPresent(
            exported -> {
              page.paragraph(
                  exported.basis().isVerified() ? "verified" : "predicted", verdict(exported));
              exported
                  .assessment()
                  .ifPresent(
                      all ->
                          page.paragraph(
                              all.meetsSpec() ? "verified" : "predicted", SpecRows.sentence(all)));
              Verdict.shape(exported, design.array().column())
                  .ifPresent(shape -> page.paragraph("", shape));
              benchmark.ifPresent(
                  regular -> page.paragraph("", Verdict.againstBenchmark(exported, regular)));
              List<Named<Evaluation>> results = new ArrayList<>(figures.stages());
              benchmark.ifPresent(
                  regular -> results.add(new Named<>("Regular 0.5 λ benchmark", regular)));
              page.table(
                  "numbers results",
                  ReportTables.resultHeadings(exported.layout()),
                  results.stream().map(ReportTables::result).toList());
              if (benchmark.isEmpty()) {
                remarks.add("There is no benchmark: it cannot be computed here for this element.");
              }
              Verdict.warnings(deliverable.engine().warnings(exported), exported, benchmark)
                  .forEach(warning -> remarks.add(warning.text()));
              if (figures.builtIn()) {
                remarks.addAll(
                    deliverable
                        .subject()
                        .with(exported.layout(), exported.trim())
                        .solverWarnings());
                remarks.addAll(BuiltInSolver.notes(design.element()));
              }
            });
    // What a run says of its levels need not hold for the exported array, which has its own say.
    deliverable.source().run().stream()
        .flatMap(run -> run.findings().stream())
        .filter(
            warning ->
                warning.topic() != Warning.Topic.MASK
                    && warning.topic() != Warning.Topic.SPECIFICATION)
        .forEach(warning -> remarks.add(warning.text()));
    page.list(remarks.stream().distinct().toList());
  }

  private static String verdict(Evaluation exported) {
    String level =
        (Levels.exists(exported.peakSideLobeDb())
                ? "The peak side lobe is "
                    + Levels.text(exported.peakSideLobeDb())
                    + " against each beam's own peak"
                    + BasisNotes.band(exported).map(band -> ", as the worst of " + band).orElse("")
                    + ". "
                : "No beam has a side lobe. ")
            + "Mask level: "
            + Levels.text(exported.sllDb())
            + (exported.beams().reference() == Beams.Reference.OWN
                ? ". "
                : ", against the strongest beam's peak. ");
    return level
        + switch (exported.basis()) {
          case FULL_WAVE ->
              "Verified: the patterns were computed for exactly these positions. Solver: "
                  + exported.patterns().solver()
                  + ".";
          case IDEAL_ELEMENT ->
              "This is exact for the ideal element, which has no mutual coupling.";
          case MEAN_PATTERN, OTHER_LAYOUT, SURROGATE ->
              "Not verified: it is "
                  + FabricationLevels.basis(exported)
                  + ". Simulate this layout before you build it.";
        };
  }

  private void specification(Evaluation exported, Optional<Evaluation> benchmark) {
    List<SpecRows.Row> rows = SpecRows.of(exported, benchmark);
    if (!rows.isEmpty()) {
      page.table("limits", SpecRows.HEADINGS, rows.stream().map(SpecRows.Row::cells).toList());
    }
    page.paragraph(
        "note",
        "A limit holds for every beam, port and frequency. The benchmark has continuous phases"
            + (deliverable.tuning().isPresent()
                ? ", and the element as it was before tuning."
                : "."));
    List<Named<Evaluation>> results = beside(exported, benchmark);
    Stream.of(BandPlots.level(results), BandPlots.match(results), BandPlots.gain(results))
        .filter(plot -> !plot.isEmpty())
        .forEach(plot -> page.figure(PlotSvg.of(plot, CHART_WIDTH, BAND_CHART_HEIGHT)));
  }

  private void geometry() {
    deliverable.tuning().ifPresent(tuning -> page.paragraph("", tuning));
    page.figure(DrawingSvg.text(new Drawing(array)));
    if (array.ports().isPlanar()) {
      design
          .benchmarkLayout()
          .ifPresent(
              regular ->
                  map(
                      PlanPlots.of(
                          List.of(
                              new Named<>("This layout", array.layout()),
                              new Named<>("Benchmark", regular)),
                          "mm",
                          array.wavelengthMm())));
    }
    page.tablePair("numbers", ReportTables.positionHeadings(array), ReportTables.positions(array));
  }

  private void patterns(
      FabricationLevels figures, Evaluation exported, Optional<Evaluation> benchmark) {
    if (exported.layout().isPlanar()) {
      plane(exported, benchmark);
      return;
    }
    chart(figures.overview());
    benchmark.ifPresent(
        regular ->
            chart(
                figures
                    .farField(
                        List.of(new Named<>("Benchmark", regular)),
                        FarFieldPlots.View.beam(
                            exported.beams().scanDeg().get(exported.peakSideLobeBeam())))
                    .titled("The worst beam against the benchmark")));
    if (array.perPort() > 1) {
      SpatialBeams space = HalfSpace.of(deliverable.engine().design(), exported, control);
      if (space.source() != SpatialBeams.Source.TURNED_CUT) {
        map(SpacePlots.map(space, OptionalInt.of(space.worstBeam())));
        chart(CutPlots.of(List.of(new Named<>("This layout", space)), space.worstBeam(), 90));
      }
    }
  }

  /** The maps, and the worst beam's cuts along u, along v and through its peak side lobe. */
  private void plane(Evaluation exported, Optional<Evaluation> benchmark) {
    SpatialBeams space = SpatialBeams.of(exported);
    int beam = space.worstBeam();
    map(SpacePlots.map(space, OptionalInt.empty()));
    if (exported.beams().count() > 1) {
      map(SpacePlots.map(space, OptionalInt.of(beam)));
    }
    List<Named<SpatialBeams>> results =
        beside(exported, benchmark).stream()
            .map(each -> new Named<>(each.name(), SpatialBeams.of(each.value())))
            .toList();
    double lobe = CutPlots.bearingOfLobe(space, beam);
    DoubleStream.of(0, 90, lobe)
        .limit(Math.abs(Math.IEEEremainder(lobe, 90)) < 0.5 ? 2 : 3)
        .forEach(bearing -> chart(CutPlots.of(results, beam, bearing)));
  }

  private static List<Named<Evaluation>> beside(
      Evaluation exported, Optional<Evaluation> benchmark) {
    return Stream.concat(
            Stream.of(new Named<>("This layout", exported)),
            benchmark.map(regular -> new Named<>("Benchmark", regular)).stream())
        .toList();
  }

  private void map(Plot plot) {
    page.figure(PlotSvg.of(plot, CHART_WIDTH, MAP_HEIGHT));
  }

  private void beams(Evaluation exported) {
    page.table("numbers", BeamRows.headings(exported), BeamRows.of(exported, AngleAxis.BROADSIDE));
    page.paragraph(
        "note",
        BasisNotes.sentence(FabricationLevels.basis(exported))
            + (exported.layout().isPlanar()
                ? " u and v are the direction cosines along x and y. "
                : " Angles count from broadside toward +x. ")
            + BeamRows.key(exported));
  }

  private void phases(Evaluation exported) {
    Beams beams = exported.beams();
    List<String> scans =
        beams.scanUv().isEmpty()
            ? beams.scanDeg().stream().map(scan -> Numbers.brief(scan) + "°").toList()
            : beams.directions().stream().map(Uv::text).toList();
    if (scans.size() > MOST_PHASE_COLUMNS) {
      page.paragraph(
          "",
          "The phases of "
              + scans.size()
              + " beams do not fit this page. Export the beam table for them.");
      return;
    }
    page.table(
        "numbers",
        Stream.concat(Stream.of("Port"), scans.stream()).toList(),
        ReportTables.phases(
            new Subject(
                design.element(),
                design.frequencyHz(),
                exported.layout(),
                exported.beams(),
                exported.trim())));
    page.paragraph(
        "note",
        "The phase of each port's incident wave in degrees, by "
            + (beams.scanUv().isEmpty() ? "scan angle" : "beam")
            + ". A larger phase leads.");
  }

  private void convergence() {
    Optional<Run> found = deliverable.source().run().filter(run -> !run.history().isEmpty());
    if (found.isEmpty()) {
      page.paragraph(
          "",
          "No search is stored with this layout. To show its convergence, export the result of a run.");
      return;
    }
    Run run = found.get();
    chart(
        ConvergencePlots.withResult(
            ConvergencePlots.of(
                List.of(new Named<>(run.name(), run.history())), design.beams().reference()),
            run.history(),
            run.best()));
    page.paragraph(
        "",
        "The search "
            + run.outcome().reason().description()
            + ". Layouts solved on the way: "
            + run.outcome().fullWaveRuns()
            + ".");
    List<String> changed = run.changedKeys(design);
    if (!changed.isEmpty()) {
      page.paragraph(
          "predicted",
          "It ran with other values of " + String.join(", ", changed) + " than the inputs below.");
    }
  }

  private void chart(Plot plot) {
    page.figure(PlotSvg.of(plot, CHART_WIDTH, CHART_HEIGHT));
  }
}
