package org.spacetaper.ui.session;

import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.spacetaper.jobs.SolverSetup;
import org.spacetaper.jobs.simulators.Trust;
import org.spacetaper.ui.common.Controls;
import org.spacetaper.ui.common.Dialogs;
import org.spacetaper.ui.common.ThemedDialog;

/** Shows a command that a project wants to run, and asks once. */
final class TrustPrompt {
  private TrustPrompt() {}

  static boolean confirm(Window owner, SolverSetup setup, Path projectFolder) {
    Optional<String> command = Trust.pending(setup, projectFolder);
    if (command.isEmpty()) {
      return true;
    }
    ThemedDialog<ButtonType> dialog = new ThemedDialog<>(owner, "Spacetaper");
    dialog.getDialogPane().setId("trust-dialog");
    dialog.setHeaderText("Run this project's command?");
    VBox content =
        Dialogs.column(
            "The command runs with your rights, and can read or change your files. Agree only if you trust the project. You are asked again when the command or its files change.");
    TextArea listing = Dialogs.listing(command.get());
    listing.setId("trust-command");
    content
        .getChildren()
        .addAll(listing, Controls.paragraph("Project folder: " + projectFolder, "hint"));
    dialog.setContent(content);
    // Not the default button: Enter must never start a command.
    ButtonType trust = new ButtonType("Trust and run", ButtonData.APPLY);
    dialog.addButton(trust);
    Button cancel = dialog.addCancel("Cancel");
    cancel.setDefaultButton(true);
    dialog.setOnShown(event -> cancel.requestFocus());
    if (dialog.showAndWait().filter(trust::equals).isEmpty()) {
      return false;
    }
    if (!Trust.pending(setup, projectFolder).equals(command)) {
      return confirm(owner, setup, projectFolder);
    }
    Trust.grant(setup, projectFolder);
    return true;
  }
}
