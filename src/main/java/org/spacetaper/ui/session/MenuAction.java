package org.spacetaper.ui.session;

import java.util.Optional;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.Ikon;

/**
 * A menu entry. Whatever its work throws is shown in an error dialog.
 *
 * @param id the node id of the entry; its tool bar button has {@code ID-button}
 * @param toolbarIcon gives it a button in the tool bar too
 */
public record MenuAction(
    Place menu,
    String id,
    String label,
    Runnable work,
    Optional<Ikon> toolbarIcon,
    Optional<KeyCombination> shortcut,
    ObservableValue<Boolean> enabled) {
  /** The menus, from left to right. */
  public enum Place {
    FILE,
    EDIT,
    VIEW,
    RUN,
    SOLVER,
    ANALYSIS,
    HELP
  }

  /** An entry that is always enabled. End the label with "…" if it opens a dialog. */
  public static MenuAction of(Place menu, String id, String label, Runnable work) {
    return new MenuAction(
        menu, id, label, work, Optional.empty(), Optional.empty(), new SimpleBooleanProperty(true));
  }

  public MenuAction inToolbar(Ikon icon) {
    return new MenuAction(menu, id, label, work, Optional.of(icon), shortcut, enabled);
  }

  /** With keys such as "Shortcut+E", where Shortcut is Ctrl, or Cmd on macOS. */
  public MenuAction withShortcut(String keys) {
    return new MenuAction(
        menu,
        id,
        label,
        work,
        toolbarIcon,
        Optional.of(KeyCombination.keyCombination(keys)),
        enabled);
  }

  public MenuAction enabledWhile(ObservableValue<Boolean> condition) {
    return new MenuAction(menu, id, label, work, toolbarIcon, shortcut, condition);
  }
}
