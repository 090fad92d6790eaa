package org.spacetaper.ui.form;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.spacetaper.array.Element;
import org.spacetaper.em.PatchSizing;
import org.spacetaper.project.Design;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Key;
import org.spacetaper.support.Numbers;
import org.spacetaper.ui.common.BackgroundTask;
import org.spacetaper.ui.common.Controls;
import org.spacetaper.ui.common.Dialogs;
import org.spacetaper.ui.common.Facts;
import org.spacetaper.ui.common.KeyForm;
import org.spacetaper.ui.common.TaskBar;
import org.spacetaper.ui.common.ThemedDialog;

/** Finds a patch for a frequency and a substrate: at once by formula, then by the solver. */
final class PatchSizingDialog extends ThemedDialog<ButtonType> {
  private static final ButtonType USE = new ButtonType("Use this patch", ButtonData.OK_DONE);
  private static final double CLEARANCE = 1.1;

  /** What a patch is sized for. */
  public record Given(
      @Key(
              label = "Frequency",
              unit = Key.Unit.HERTZ,
              min = 1e6,
              max = 1e12,
              help = "The frequency of resonance.")
          double frequencyHz,
      @Key(
              label = "Substrate height",
              unit = Key.Unit.MILLIMETRE,
              min = 0.001,
              max = 1000,
              help = "From the ground to the patch.")
          double heightMm,
      @Key(
              label = "Permittivity",
              min = 1,
              max = 30,
              help = "Relative permittivity of the substrate.")
          double permittivity,
      @Key(label = "Loss tangent", min = 0, max = 0.2, help = "Dielectric loss of the substrate.")
          double lossTangent,
      @Key(
              label = "Port impedance",
              unit = Key.Unit.OHM,
              min = 1,
              max = 1000,
              help = "The impedance to match.")
          double portOhm) {}

  private final Design design;
  private final Element.Plane plane;
  private final KeyForm<Given> form;
  private final BackgroundTask tuning = new BackgroundTask();
  private final ObjectProperty<Optional<Element.Patch>> patch =
      new SimpleObjectProperty<>(Optional.empty());
  private final Facts sizes = new Facts();
  private final Label verdict = Controls.paragraph("");

  PatchSizingDialog(Window owner, Design design) {
    super(owner, "Size a patch");
    this.design = design;
    Element.Patch start =
        design.element() instanceof Element.Patch own
            ? own
            : DesignRules.typicalPatch(design.frequencyHz());
    plane = start.plane();
    form =
        KeyForm.of(
            Given.class,
            new Given(
                design.frequencyHz(),
                start.substrateHeightMm(),
                start.permittivity(),
                start.lossTangent(),
                start.portOhm()));
    form.setPrefWidth(290);
    form.setMinWidth(290);
    form.disableProperty().bind(tuning.runningProperty());
    ObservableValue<Boolean> unusable =
        Bindings.createBooleanBinding(
            () ->
                patch.get().isEmpty()
                    || !form.faultProperty().get().isEmpty()
                    || tuning.runningProperty().get(),
            patch,
            form.faultProperty(),
            tuning.runningProperty());
    Button tune = new Button("Tune with the full-wave solver");
    tune.setId("tune-patch");
    tune.disableProperty().bind(unusable);
    tune.setOnAction(event -> patch.get().ifPresent(this::tune));
    verdict.setId("patch-verdict");
    VBox result = new VBox(12, sizes, tune, verdict);
    result.setPrefWidth(300);
    HBox columns = new HBox(28, form, result);
    columns.setMinHeight(215);
    setHeaderText("A square probe-fed patch for your substrate");
    setContent(new VBox(8, columns, new TaskBar(tuning)));
    addButton(USE).disableProperty().bind(unusable);
    addCancel("Cancel");
    setOnHidden(event -> tuning.cancel());
    form.valueProperty().subscribe(this::estimate);
  }

  /** The edits, by key, that bring the patch into the design. */
  Optional<Map<String, String>> ask() {
    return showAndWait()
        .filter(USE::equals)
        .flatMap(button -> patch.get())
        .map(
            found -> {
              Map<String, String> edits = new LinkedHashMap<>(DesignRules.keysOf(found));
              edits.put("frequencyHz", Double.toString(frequencyHz()));
              gapFor(found)
                  .ifPresent(
                      gap ->
                          edits.putAll(
                              Map.of(
                                  "array.minSpacingWl",
                                  Double.toString(gap),
                                  "array.initialSpacingWl",
                                  Double.toString(gap))));
              return edits;
            });
  }

  private double frequencyHz() {
    return form.valueProperty().get().frequencyHz();
  }

  /** A new smallest gap, where patches of this size would overlap at the design's own. */
  private OptionalDouble gapFor(Element.Patch found) {
    double footprint = found.footprintWl(frequencyHz());
    return footprint < design.array().minSpacingWl()
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.ceil(footprint * CLEARANCE * 100) / 100);
  }

  private void estimate(Given given) {
    try {
      present(
          PatchSizing.estimate(
              plane,
              given.frequencyHz(),
              given.heightMm(),
              given.permittivity(),
              given.lossTangent(),
              given.portOhm()),
          "A first guess from the transmission-line model. Tune it before you rely on it.");
    } catch (InputException refusal) {
      patch.set(Optional.empty());
      sizes.clear();
      verdict.setText(refusal.getMessage());
    }
  }

  private void tune(Element.Patch start) {
    double frequencyHz = frequencyHz();
    tuning.start(
        (control, progress) -> PatchSizing.refine(start, frequencyHz, control),
        result ->
            present(
                result.patch(),
                "Full-wave, standing alone: return loss "
                    + Numbers.fixed(result.returnLossDb(), 1)
                    + " dB at "
                    + Numbers.fixed(result.resistanceOhm(), 1)
                    + (result.reactanceOhm() < 0 ? " − j" : " + j")
                    + Numbers.fixed(Math.abs(result.reactanceOhm()), 1)
                    + " Ω."
                    + (result.isMatched()
                        ? ""
                        : " No probe position matches better; try a thinner substrate.")),
        failure -> verdict.setText(Dialogs.describe(failure)));
  }

  private void present(Element.Patch found, String basis) {
    patch.set(Optional.of(found));
    sizes.clear();
    sizes.add("Width", Numbers.brief(found.widthMm()) + " mm");
    sizes.add("Resonant length", Numbers.brief(found.lengthMm()) + " mm");
    sizes.add("Feed offset", Numbers.brief(found.feedOffsetMm()) + " mm");
    sizes.add("Probe radius", Numbers.brief(found.probeRadiusMm()) + " mm");
    OptionalDouble gap = gapFor(found);
    verdict.setText(
        basis
            + (gap.isPresent()
                ? " These patches need more room: the array starts anew at a smallest gap of "
                    + Numbers.brief(gap.getAsDouble())
                    + " λ."
                : ""));
  }
}
