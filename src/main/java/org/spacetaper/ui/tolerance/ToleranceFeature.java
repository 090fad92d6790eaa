package org.spacetaper.ui.tolerance;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.spacetaper.analysis.BandSweep;
import org.spacetaper.analysis.FrequencyBand;
import org.spacetaper.analysis.Tolerances;
import org.spacetaper.array.Element;
import org.spacetaper.ui.common.KeyForm;
import org.spacetaper.ui.common.ThemedDialog;
import org.spacetaper.ui.exporting.LayoutChoice;
import org.spacetaper.ui.session.Feature;
import org.spacetaper.ui.session.MenuAction;
import org.spacetaper.ui.session.Session;

/**
 * Adds the tolerance dialog to the Analysis menu. It opens with the settings that it was last left
 * with, unless the specification has since gained or lost a band, or changed its steering.
 */
public final class ToleranceFeature implements Feature {
  private Tolerances tolerances = Tolerances.DEFAULT;
  private FrequencyBand band = FrequencyBand.DEFAULT;
  private FrequencyBand suggested = FrequencyBand.DEFAULT;

  @Override
  public List<MenuAction> actions(Session session) {
    return List.of(
        MenuAction.of(
            MenuAction.Place.ANALYSIS, "tolerance", "Tolerance analysis…", () -> open(session, 0)),
        MenuAction.of(
            MenuAction.Place.ANALYSIS,
            "band",
            "Side lobes across a band…",
            () -> open(session, 1)));
  }

  private void open(Session session, int firstTab) {
    LayoutChoice layout = new LayoutChoice(session);
    layout.setPrefWidth(420);
    FrequencyBand specified = FrequencyBand.of(layout.getValue().design().spec());
    if (!specified.equals(suggested)) {
      suggested = specified;
      band = specified;
    }
    AnalysisPane<Tolerances> trials =
        new AnalysisPane<>(
            "trials",
            layout,
            errors(layout),
            "Builds many arrays with random errors, and counts those that keep their peak side lobe within the limit, and those that meet the specification.",
            (deliverable, settings, control, progress) ->
                Findings.of(deliverable.analyse(settings, control, progress::update)));
    AnalysisPane<FrequencyBand> sweep =
        new AnalysisPane<>(
            "band",
            layout,
            KeyForm.of(FrequencyBand.class, band),
            "Solves the same physical array at each frequency, with the built-in solver.",
            (deliverable, settings, control, progress) ->
                Findings.of(
                    settings,
                    BandSweep.run(deliverable.subject(), settings, control, progress::update)));
    TabPane tabs = new TabPane(new Tab("Random errors", trials), new Tab("Frequency band", sweep));
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.getSelectionModel().select(firstTab);
    tabs.setPrefHeight(0);
    VBox.setVgrow(tabs, Priority.ALWAYS);
    HBox header = new HBox(10, new Label("Layout"), layout);
    header.setAlignment(Pos.CENTER_LEFT);
    VBox content = new VBox(4, header, tabs);
    content.setPrefSize(1240, 600);

    ThemedDialog<ButtonType> dialog = new ThemedDialog<>(session.window(), "Tolerance analysis");
    dialog.setContent(content);
    dialog.addCancel("Close");
    dialog.setOnHidden(
        event -> {
          tolerances = trials.close();
          band = sweep.close();
        });
    dialog.show();
  }

  /**
   * A board's errors are offered for patches, and wherever one is set and may have to be cleared.
   */
  private KeyForm<Tolerances> errors(LayoutChoice layout) {
    KeyForm<Tolerances> form = KeyForm.of(Tolerances.class, tolerances);
    layout
        .valueProperty()
        .subscribe(
            entry -> {
              boolean board =
                  entry.design().element() instanceof Element.Patch
                      || form.valueProperty().get().boardKey().isPresent();
              form.showKeys(key -> board || !Tolerances.BOARD_KEYS.contains(key));
            });
    return form;
  }
}
