package org.spacetaper.ui.solver;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.spacetaper.array.Evaluation;
import org.spacetaper.array.SpatialBeams;
import org.spacetaper.plot.BeamNames;
import org.spacetaper.plot.CutPlots;
import org.spacetaper.plot.Named;
import org.spacetaper.plot.Plot;
import org.spacetaper.ui.chart.PlotView;
import org.spacetaper.ui.common.Controls;
import org.spacetaper.ui.common.Dialogs;
import org.spacetaper.ui.common.LatestOnly;

/** Chooses a beam of a planar array and a cut through it, and charts that cut of some results. */
final class CutChoice extends HBox {
  private enum Cut {
    LOBE("Through the peak side lobe"),
    U("Along u"),
    V("Along v");

    private final String label;

    Cut(String label) {
      this.label = label;
    }
  }

  private final ComboBox<Integer> beam = new ComboBox<>();
  private final ComboBox<Cut> cut = new ComboBox<>();
  private final LatestOnly drawing = new LatestOnly();

  /** The first result gives the beams and the side lobe. */
  CutChoice(List<Named<Evaluation>> results, PlotView chart) {
    super(10);
    Evaluation first = results.get(0).value();
    beam.getItems().setAll(IntStream.range(0, first.beams().count()).boxed().toList());
    beam.setConverter(Controls.naming(index -> BeamNames.of(first.beams(), index)));
    beam.setValue(first.peakSideLobeBeam());
    cut.setId("verification-cut");
    cut.getItems().setAll(Cut.values());
    cut.setConverter(Controls.naming(each -> each.label));
    cut.setValue(Cut.LOBE);
    setAlignment(Pos.CENTER_LEFT);
    getChildren().addAll(beam, new Label("Cut"), cut);
    beam.valueProperty().subscribe((before, after) -> draw(results, chart));
    cut.valueProperty().subscribe(any -> draw(results, chart));
  }

  private void draw(List<Named<Evaluation>> results, PlotView chart) {
    int index = beam.getValue();
    Cut chosen = cut.getValue();
    drawing.replace(
        control -> plot(results, index, chosen),
        chart::show,
        failure -> chart.show(Plot.empty("Cut", Dialogs.describe(failure))));
  }

  private static Plot plot(List<Named<Evaluation>> results, int beam, Cut cut) {
    List<Named<SpatialBeams>> spaces =
        results.stream()
            .map(each -> new Named<>(each.name(), SpatialBeams.of(each.value())))
            .toList();
    return CutPlots.of(
        spaces,
        beam,
        switch (cut) {
          case LOBE -> CutPlots.bearingOfLobe(spaces.get(0).value(), beam);
          case U -> 0;
          case V -> 90;
        });
  }
}
