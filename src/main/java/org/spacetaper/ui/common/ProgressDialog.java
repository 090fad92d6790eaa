package org.spacetaper.ui.common;

import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Runs long work behind a dialog that shows its progress and log and can stop it. */
public final class ProgressDialog {
  private ProgressDialog() {}

  /**
   * Returns at once. The result arrives on the FX thread, and a failure gets an error dialog.
   *
   * @param title what is being done, such as "Writing the report"
   */
  public static <T> void run(
      Window owner, String title, BackgroundTask.Work<T> work, Consumer<T> done) {
    BackgroundTask task = new BackgroundTask();
    ThemedDialog<ButtonType> dialog = new ThemedDialog<>(owner, title);
    dialog.getDialogPane().setId("progress-dialog");
    dialog.setHeaderText(title);
    LogView log = Controls.shownWhile(new LogView(task.log()), Bindings.isNotEmpty(task.log()));
    log.setPrefHeight(220);
    log.managedProperty()
        .subscribe(() -> dialog.getDialogPane().getScene().getWindow().sizeToScene());
    VBox content = new VBox(10, new TaskBar(task), log);
    content.setPrefWidth(560);
    dialog.setContent(content);
    // A dialog without a cancel button cannot be closed; the bar's own Stop stands in for it.
    dialog.addCancel("Cancel").setVisible(false);
    dialog.setOnHidden(event -> task.cancel());
    task.start(work, done, failure -> Dialogs.error(owner, title + " failed", failure));
    task.runningProperty().subscribe(dialog::close);
    dialog.show();
  }
}
