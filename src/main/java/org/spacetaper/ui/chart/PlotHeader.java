package org.spacetaper.ui.chart;

import javafx.geometry.HPos;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** A chart's title, note and tools: in one line where they fit, or else with the note below. */
final class PlotHeader extends Region {
  private static final double GAP = 10;

  private final HBox title;
  private final Label note;
  private final HBox tools;

  PlotHeader(HBox title, Label note, HBox tools) {
    this.title = title;
    this.note = note;
    this.tools = tools;
    title.setAlignment(Pos.CENTER_LEFT);
    getChildren().addAll(title, note, tools);
    setMinHeight(USE_PREF_SIZE);
  }

  @Override
  public Orientation getContentBias() {
    return Orientation.HORIZONTAL;
  }

  @Override
  protected double computePrefHeight(double width) {
    return lineHeight() + (width < 0 || fitsInLine(width) ? 0 : note.prefHeight(width));
  }

  @Override
  protected void layoutChildren() {
    double width = getWidth();
    double line = lineHeight();
    double toolsWidth = tools.prefWidth(-1);
    double titleWidth = Math.min(title.prefWidth(-1), width - toolsWidth);
    place(title, 0, 0, titleWidth, line);
    place(tools, width - toolsWidth, 0, toolsWidth, line);
    if (fitsInLine(width)) {
      place(note, titleWidth + GAP, 0, width - titleWidth - toolsWidth - GAP, line);
    } else {
      place(note, 0, line, width, getHeight() - line);
    }
  }

  private void place(Region part, double x, double y, double width, double height) {
    layoutInArea(part, x, y, width, height, 0, HPos.LEFT, VPos.CENTER);
  }

  private double lineHeight() {
    return Math.max(title.prefHeight(-1), tools.prefHeight(-1));
  }

  private boolean fitsInLine(double width) {
    return title.prefWidth(-1) + note.prefWidth(-1) + tools.prefWidth(-1) + 2 * GAP <= width;
  }
}
