package org.spacetaper.ui.common;

import java.util.function.Consumer;
import javafx.scene.layout.Region;

/** An editor of several cells, for a key that one line of text serves badly. */
public interface FieldEditor {
  /** The style class of its cells, which are marked while the key is at fault. */
  String CELL = "number-cell";

  /**
   * What an editor tells its form.
   *
   * @param typed takes the key's whole text, as a plain field would hold it
   * @param entered the user has finished with a value
   */
  record Events(Consumer<String> typed, Runnable entered) {}

  Region node();

  /** Shows the key's text, without reporting it as typed. */
  void show(String text, String symbol);
}
