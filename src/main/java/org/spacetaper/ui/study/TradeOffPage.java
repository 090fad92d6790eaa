package org.spacetaper.ui.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.spacetaper.array.Evaluation;
import org.spacetaper.plot.BasisNotes;
import org.spacetaper.plot.Ink;
import org.spacetaper.plot.Layer;
import org.spacetaper.plot.Levels;
import org.spacetaper.plot.Pen;
import org.spacetaper.plot.Plot;
import org.spacetaper.plot.PlotAxis;
import org.spacetaper.plot.Series;
import org.spacetaper.project.Design;
import org.spacetaper.project.Project;
import org.spacetaper.project.Run;
import org.spacetaper.project.Study;
import org.spacetaper.project.Sweep;
import org.spacetaper.project.TradeOff;
import org.spacetaper.support.Numbers;
import org.spacetaper.ui.common.Controls;
import org.spacetaper.ui.session.Session;

/** The peak side lobe against the length or the scan range. A click opens a point's layout. */
public final class TradeOffPage extends StudyPage {
  private final ComboBox<TradeOff> kind = new ComboBox<>();
  private final ValuesField values = new ValuesField();
  private final Label symbol = new Label();
  private TradeOff drawn = TradeOff.LENGTH;
  private boolean suggested;

  /** The arguments are those of {@link SweepPage}. */
  public TradeOffPage(Session session, BooleanSupplier ready, Runnable showDesign) {
    super(session, showDesign);
    kind.setId("trade-off-kind");
    kind.setConverter(Controls.naming(TradeOff::label));
    kind.getItems().setAll(TradeOff.values());
    kind.setValue(TradeOff.LENGTH);
    offerKinds();
    values.setId("trade-off-values");
    HBox.setHgrow(values, Priority.ALWAYS);
    symbol.setMinWidth(USE_PREF_SIZE);
    HBox controls = new HBox(8, new Label("Side lobes against"), kind, values, symbol);
    controls.setAlignment(Pos.CENTER_LEFT);
    kind.valueProperty().subscribe(choice -> suggest());
    session
        .document()
        .projectProperty()
        .map(Project::design)
        .subscribe(
            (before, after) -> {
              offerKinds();
              convert();
              if (suggested) {
                suggest();
              }
            });
    session.lengthUnitProperty().subscribe((before, after) -> convert());
    assemble("trade-off", "Trade-off", "Run study", controls, ready);
    values
        .textProperty()
        .subscribe(
            (before, after) -> {
              suggested = false;
              check();
            });
    chart.setOnPicked(reading -> open(points().get(reading.index())));
  }

  @Override
  List<Sweep.Case> cases() {
    return kind.getValue()
        .cases(session.design(), values.values("Values").stream().distinct().sorted().toList());
  }

  @Override
  String name(Sweep.Case given) {
    return kind.getValue() != TradeOff.SCAN_RANGE
        ? kind.getValue().label()
            + " "
            + unit().describe(valueOf(given), given.design().frequencyHz())
        : kind.getValue().label() + Numbers.brief(valueOf(given)) + "°";
  }

  @Override
  void starting() {
    drawn = kind.getValue();
  }

  @Override
  Plot plot() {
    List<Study.Result> points = points();
    if (points.isEmpty()) {
      return Plot.empty(
          "Trade-off",
          "Run a study. Each value is optimised with the project's method, and a click on its point opens that layout.");
    }
    double[] x =
        points.stream()
            .mapToDouble(point -> valueOf(point.given()) * scale(drawn, point.given().design()))
            .toArray();
    List<Run> runs = points.stream().flatMap(point -> point.run().stream()).toList();
    String bases =
        runs.stream()
            .map(run -> BasisNotes.sentence(BasisNotes.basis(run.best())))
            .distinct()
            .collect(Collectors.joining(" "));
    List<Layer> layers = new ArrayList<>();
    layers.add(
        Series.lineAndDots(
            Levels.PEAK_SIDE_LOBE,
            x,
            levels(runs, run -> run.best().peakSideLobeDb()),
            Pen.of(Ink.series(0))));
    layers.add(
        Series.line(
            Levels.MASK_LEVEL,
            x,
            levels(runs, run -> run.best().sllDb()),
            Pen.of(Ink.series(2)).withDashes()));
    if (runs.stream().anyMatch(run -> run.benchmark().isPresent())) {
      double[] regular =
          levels(runs, run -> run.benchmark().map(Evaluation::peakSideLobeDb).orElse(Double.NaN));
      layers.add(
          Series.line("Benchmark's peak side lobe", x, regular, Pen.of(Ink.MUTED).withDashes()));
    }
    return Plot.of(
        "Trade-off",
        bases + " Click a point to open its layout.",
        PlotAxis.of(drawn.label(), symbol(drawn)),
        PlotAxis.of("Level", "dB"),
        layers);
  }

  private static double[] levels(List<Run> runs, ToDoubleFunction<Run> level) {
    return runs.stream().mapToDouble(level).map(Levels::drawn).toArray();
  }

  /** A run that was cut short says nothing about the best level. */
  private List<Study.Result> points() {
    return study.results().stream()
        .filter(result -> result.run().filter(run -> !run.isCutShort()).isPresent())
        .toList();
  }

  private void offerKinds() {
    if (!kind.getValue().suits(session.design())) {
      kind.setValue(TradeOff.LENGTH);
    }
    kind.getItems().removeIf(each -> !each.suits(session.design()));
    Stream.of(TradeOff.values())
        .filter(each -> each.suits(session.design()) && !kind.getItems().contains(each))
        .forEach(kind.getItems()::add);
  }

  private void suggest() {
    convert();
    values.show(kind.getValue().suggestedValues(session.design()));
    suggested = true;
  }

  private void convert() {
    boolean untouched = suggested;
    values.setScale(scale(kind.getValue(), session.design()));
    symbol.setText(symbol(kind.getValue()));
    suggested = untouched;
  }

  private double scale(TradeOff quantity, Design design) {
    return quantity != TradeOff.SCAN_RANGE ? unit().perWavelength(design.frequencyHz()) : 1;
  }

  private String symbol(TradeOff quantity) {
    return quantity != TradeOff.SCAN_RANGE ? unit().symbol() : quantity.unit().symbol();
  }

  private static double valueOf(Sweep.Case given) {
    return Double.parseDouble(given.values().values().iterator().next());
  }
}
