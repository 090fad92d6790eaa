package org.spacetaper.formats.model;

import org.spacetaper.support.Enums;

/** The four mesh densities of the published study, with the settings that EMPIRE XPU gives them. */
public enum MeshPreset {
  COARSE(10, 3, 5_000, 1),
  MEDIUM(15, 4, 10_000, 5),
  FINE(20, 5, 20_000, 10),
  VERY_FINE(25, 6, 40_000, 15);

  private final int cellsPerWavelength;
  private final int cellsPerObject;
  private final int searchPoints;
  private final int numericResolution;

  MeshPreset(int cellsPerWavelength, int cellsPerObject, int searchPoints, int numericResolution) {
    this.cellsPerWavelength = cellsPerWavelength;
    this.cellsPerObject = cellsPerObject;
    this.searchPoints = searchPoints;
    this.numericResolution = numericResolution;
  }

  public int cellsPerWavelength() {
    return cellsPerWavelength;
  }

  public int cellsPerObject() {
    return cellsPerObject;
  }

  public int searchPoints() {
    return searchPoints;
  }

  public int numericResolution() {
    return numericResolution;
  }

  /** The name in a project file. */
  public String key() {
    return Enums.spelling(this);
  }
}
