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
import org.spacetaper.ui.common.KeyForm;
import org.spacetaper.ui.common.ThemedDialog;
import org.spacetaper.ui.exporting.LayoutChoice;
import org.spacetaper.ui.session.Feature;
import org.spacetaper.ui.session.MenuAction;
import org.spacetaper.ui.session.Session;

/**
 * Adds the tolerance dialog to the Analysis menu. It opens with the settings that it was last left
 * with.
 */
public final class ToleranceFeature implements Feature {
  private Tolerances tolerances = Tolerances.DEFAULT;
  private FrequencyBand band = FrequencyBand.DEFAULT;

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
    AnalysisPane<Tolerances> trials =
        new AnalysisPane<>(
            "trials",
            layout,
            KeyForm.of(Tolerances.class, tolerances),
            "Builds many arrays with random errors, and counts those that keep their peak side lobe within the limit.",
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
}
