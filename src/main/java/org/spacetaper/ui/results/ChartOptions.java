package org.spacetaper.ui.results;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.spacetaper.array.Evaluation;
import org.spacetaper.plot.AngleAxis;
import org.spacetaper.plot.FarFieldPlots;
import org.spacetaper.ui.common.Controls;

/** The choice of a beam or an element, and of the angle axis. It shows what a page can use. */
final class ChartOptions extends HBox {
  /** A combo box redraws its text only for a new value, so the angle axis is part of the value. */
  private final ComboBox<FarFieldPlots.View> beam = new ComboBox<>();

  private final ComboBox<OptionalInt> element = new ComboBox<>();
  private final ComboBox<AngleAxis> angles = new ComboBox<>();
  private boolean adjusting;

  ChartOptions(Runnable changed) {
    getStyleClass().add("chart-options");
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    beam.setId("beam-choice");
    beam.setValue(FarFieldPlots.View.ALL);
    beam.setConverter(Controls.naming(ChartOptions::name));
    element.setId("element-choice");
    element.setValue(OptionalInt.empty());
    element.setConverter(
        Controls.naming(n -> n.isEmpty() ? "All elements" : "Element " + (n.getAsInt() + 1)));
    angles.setId("angle-choice");
    angles.getItems().setAll(AngleAxis.values());
    angles.setValue(AngleAxis.BROADSIDE);
    angles.setConverter(Controls.naming(axis -> "From " + axis.origin()));

    for (ComboBox<?> choice : List.of(beam, element, angles)) {
      choice.setPrefWidth(choice.equals(angles) ? 136 : 120);
      choice.managedProperty().bind(choice.visibleProperty());
      choice
          .valueProperty()
          .subscribe(
              (before, after) -> {
                if (!adjusting) {
                  changed.run();
                }
              });
      getChildren().add(choice);
    }
  }

  FarFieldPlots.View view() {
    return onAxis(beam.getValue().scanDeg());
  }

  OptionalInt element() {
    return element.getValue();
  }

  /** Offers this result's beams and elements, as far as these charts use them. */
  void offer(Evaluation evaluation, List<Chart> charts) {
    beam.setVisible(charts.contains(Chart.FAR_FIELD) || charts.contains(Chart.POLAR));
    element.setVisible(charts.contains(Chart.AMPLITUDE));
    angles.setVisible(
        !charts.equals(List.of(Chart.GAPS)) && !charts.equals(List.of(Chart.CONVERGENCE)));
    offer(
        beam,
        view(),
        onAxis(OptionalDouble.empty()),
        evaluation.beams().scanDeg().stream().map(OptionalDouble::of).map(this::onAxis));
    offer(
        element,
        element(),
        OptionalInt.empty(),
        IntStream.range(0, evaluation.layout().count()).mapToObj(OptionalInt::of));
  }

  private <T> void offer(ComboBox<T> choice, T chosen, T all, Stream<T> single) {
    List<T> items = Stream.concat(Stream.of(all), single).toList();
    if (!items.equals(List.copyOf(choice.getItems()))) {

      adjusting = true;
      choice.getItems().setAll(items);
      choice.setValue(items.contains(chosen) ? chosen : all);
      adjusting = false;
    }
  }

  private FarFieldPlots.View onAxis(OptionalDouble scanDeg) {
    return new FarFieldPlots.View(scanDeg, angles.getValue());
  }

  private static String name(FarFieldPlots.View view) {
    return view.scanDeg().isEmpty()
        ? "All beams"
        : "Beam " + view.angles().describe(view.scanDeg().getAsDouble());
  }
}
