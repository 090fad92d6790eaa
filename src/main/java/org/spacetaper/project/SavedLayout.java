package org.spacetaper.project;

/** A layout that the user has kept under a name. */
public record SavedLayout(String name, Placement placement) {
  public SavedLayout withName(String other) {
    return new SavedLayout(other, placement);
  }
}
