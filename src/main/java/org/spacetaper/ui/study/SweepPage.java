package org.spacetaper.ui.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import javafx.scene.layout.VBox;
import org.spacetaper.plot.ConvergencePlots;
import org.spacetaper.plot.Named;
import org.spacetaper.plot.Plot;
import org.spacetaper.project.Sweep;
import org.spacetaper.support.InputException;
import org.spacetaper.synthesis.Iteration;
import org.spacetaper.ui.session.Session;

/** Runs every combination of one or two keys' values, and overlays the convergence curves. */
public final class SweepPage extends StudyPage {
  private final List<AxisEditor> axes = new ArrayList<>();

  /**
   * @param ready asked before a start
   * @param showDesign brings the editor and the charts into view
   */
  public SweepPage(Session session, BooleanSupplier ready, Runnable showDesign) {
    super(session, showDesign);
    axes.add(new AxisEditor(session, "sweep-first", "Vary", this::check));
    axes.add(new AxisEditor(session, "sweep-second", "and", this::check));
    axes.get(0).choose("method.maxShiftWl");
    assemble("sweep", "Sweep", "Run sweep", new VBox(6, axes.get(0), axes.get(1)), ready);
    study.live().subscribe(this::draw);
  }

  @Override
  List<Sweep.Case> cases() {
    List<Sweep.Axis> chosen = axes.stream().flatMap(editor -> editor.axis().stream()).toList();
    if (chosen.isEmpty()) {
      throw new InputException("Choose a parameter to vary.");
    }
    return Sweep.cases(session.design(), chosen);
  }

  @Override
  String name(Sweep.Case given) {
    return axes.stream()
        .flatMap(editor -> editor.name(given).stream())
        .collect(Collectors.joining(", "));
  }

  @Override
  Plot plot() {
    List<Named<List<Iteration>>> curves = new ArrayList<>();
    study.runs().forEach(run -> curves.add(new Named<>(run.name(), run.history())));
    if (!study.live().isEmpty()) {
      curves.add(new Named<>("In progress", List.copyOf(study.live())));
    }
    return curves.isEmpty()
        ? Plot.empty("Convergence", "Run a sweep to overlay the convergence of its runs.")
        : ConvergencePlots.of(curves, study.base().beams().reference());
  }
}
