package org.spacetaper.ui;

/** What can stand beside the sidebar. */
enum Page {
  DESIGN("Design", 1),
  SWEEP("Sweep", 2),
  TRADE_OFF("Trade-off", 3),
  LEVELS("Levels", 4);

  private final String label;
  private final int key;

  Page(String label, int key) {
    this.key = key;
    this.label = label;
  }

  String shortcut() {
    return "Shortcut+" + key;
  }

  String label() {
    return label;
  }
}
