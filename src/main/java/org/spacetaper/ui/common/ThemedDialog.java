package org.spacetaper.ui.common;

import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Window;

/** A resizable dialog with the workbench's style and icon, which blocks only its owner. */
public class ThemedDialog<R> extends Dialog<R> {
  public ThemedDialog(Window owner, String title) {
    Theme.dress(getDialogPane().getScene());
    Window own = getDialogPane().getScene().getWindow();
    CollapseGuard.install(
        own,
        () -> {
          own.sizeToScene();
          centreOn(owner);
        });
    // At the start, the window manager may still be placing the owner.
    Stream.of(owner.xProperty(), owner.yProperty(), owner.widthProperty(), owner.heightProperty())
        .forEach(
            bound -> bound.when(showingProperty()).subscribe((before, after) -> centreOn(owner)));
    initOwner(owner);
    initModality(Modality.WINDOW_MODAL);
    setTitle(title);
    setResizable(true);
    getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
  }

  private void centreOn(Window owner) {
    if (getWidth() > 0 && getHeight() > 0) {
      setX(owner.getX() + Math.max(0, owner.getWidth() - getWidth()) / 2);
      setY(owner.getY() + Math.max(0, owner.getHeight() - getHeight()) / 2);
    }
  }

  /** Sets what stands between the heading and the buttons. */
  public final void setContent(Node content) {
    getDialogPane().setContent(content);
  }

  /** Adds a button, whose text is taken as it is in every locale. */
  public final Button addButton(ButtonType type) {
    getDialogPane().getButtonTypes().add(type);
    Button button = (Button) getDialogPane().lookupButton(type);
    button.setMinWidth(Region.USE_PREF_SIZE);
    return button;
  }

  /** Adds a button that closes the dialog without a result, as Escape does. */
  public final Button addCancel(String text) {
    return addButton(new ButtonType(text, ButtonData.CANCEL_CLOSE));
  }
}
