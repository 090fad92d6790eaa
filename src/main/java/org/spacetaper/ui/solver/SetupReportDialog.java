package org.spacetaper.ui.solver;

import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.fontawesome5.FontAwesomeSolid;
import org.kordamp.ikonli.javafx.FontIcon;
import org.spacetaper.jobs.JobContext;
import org.spacetaper.jobs.SolverSetup;
import org.spacetaper.jobs.checks.SetupReport;
import org.spacetaper.jobs.checks.SetupTrial;
import org.spacetaper.plot.BasisNotes;
import org.spacetaper.project.Design;
import org.spacetaper.ui.common.Controls;
import org.spacetaper.ui.common.Dialogs;
import org.spacetaper.ui.common.ThemedDialog;
import org.spacetaper.ui.session.Session;

/** Shows what "Test set-up" found. */
final class SetupReportDialog extends ThemedDialog<ButtonType> {
  private SetupReportDialog(Session session, SolverSetup setup, SetupReport report) {
    super(session.window(), "Test set-up: " + setup.label());
    getDialogPane().setId("setup-report");
    setHeaderText(report.summary());
    VBox content = new VBox(10);
    content.setPrefWidth(680);
    report.remarks().forEach(remark -> content.getChildren().add(row(remark)));
    setContent(content);
    addCancel("Close").setDefaultButton(true);
  }

  /** Runs the trial of the project's solver under the run bar, then shows its report. */
  static void test(Session session) {
    SetupTrial.requireProgram(session.design().solver());
    if (session.runner().mayStart(session.design())) {
      // Saving for the first time may have rewritten the paths.
      Design design = session.design();
      JobContext context = session.engine().jobContext();
      session
          .runner()
          .perform(
              "Test set-up",
              (control, progress) -> SetupTrial.run(design.solver(), context, control),
              report -> new SetupReportDialog(session, design.solver(), report).show());
    }
  }

  private static Node row(SetupReport.Remark remark) {
    String first = remark.text().lines().findFirst().orElse("");
    VBox text = new VBox(6, Controls.paragraph(BasisNotes.minus(first)));
    String log = remark.text().substring(first.length()).strip();
    if (!log.isEmpty()) {
      TextArea listing = Dialogs.listing(log);
      listing.setId("setup-log");
      text.getChildren().add(listing);
    }
    HBox.setHgrow(text, Priority.ALWAYS);
    FontIcon icon =
        switch (remark.verdict()) {
          case PASSED -> icon(FontAwesomeSolid.CHECK_CIRCLE, Styles.SUCCESS);
          case WARNING -> icon(FontAwesomeSolid.EXCLAMATION_TRIANGLE, Styles.WARNING);
          case FAILED -> icon(FontAwesomeSolid.TIMES_CIRCLE, Styles.DANGER);
        };
    return new HBox(10, icon, text);
  }

  private static FontIcon icon(FontAwesomeSolid shape, String style) {
    FontIcon icon = new FontIcon(shape);
    icon.getStyleClass().add(style);
    return icon;
  }
}
