package org.spacetaper.ui;

import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.fontawesome5.FontAwesomeSolid;
import org.spacetaper.support.Enums;
import org.spacetaper.ui.common.Controls;
import org.spacetaper.ui.common.DisplayUnit;
import org.spacetaper.ui.common.Theme;
import org.spacetaper.ui.run.RunBar;
import org.spacetaper.ui.session.Session;

/** The row of buttons under the menus. */
final class Toolbar extends HBox {
  Toolbar(Session session, Menus menus, RunBar runBar, ObjectProperty<Page> page) {
    super(2);
    getStyleClass().add("main-toolbar");
    setHgrow(runBar, Priority.ALWAYS);
    ObjectProperty<Theme> theme = session.themeProperty();
    Button dark =
        Controls.iconButton(
            FontAwesomeSolid.ADJUST,
            "Light or dark theme",
            () -> theme.set(theme.get() == Theme.LIGHT ? Theme.DARK : Theme.LIGHT));
    dark.setId("theme-button");
    getChildren().addAll(menus.buttons());
    getChildren()
        .addAll(
            runBar,
            choice(page, Page::label, "page"),
            choice(session.lengthUnitProperty(), DisplayUnit::symbol, "unit"),
            dark);
  }

  /** One toggle per constant, of which one is always selected. */
  private static <E extends Enum<E>> Node choice(
      ObjectProperty<E> value, Function<E, String> label, String id) {
    SegmentedButton segments = new SegmentedButton();
    for (E option : value.get().getDeclaringClass().getEnumConstants()) {
      ToggleButton button = new ToggleButton(label.apply(option));
      button.setId(id + "-" + Enums.spelling(option));
      segments.getButtons().add(button);
      value.subscribe(now -> button.setSelected(now == option));
      button.setOnAction(
          event -> {
            value.set(option);
            button.setSelected(true);
          });
    }
    segments.setMinWidth(USE_PREF_SIZE);
    setMargin(segments, new Insets(0, 8, 0, 0));
    return segments;
  }
}
