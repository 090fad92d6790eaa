package org.spacetaper.array;

/** What a figure rests on. */
public enum Basis {
  /** Full-wave patterns of this very layout. */
  FULL_WAVE("full-wave at this layout", true),
  /** An element that has no coupling by definition. */
  IDEAL_ELEMENT("ideal element, no coupling", true),
  /** One mean pattern shared by all elements. */
  MEAN_PATTERN("predicted from the mean pattern", false),
  /** Full-wave patterns that were computed for other positions. */
  OTHER_LAYOUT("predicted from patterns of another layout", false),
  /** The built-in model, standing in for an external solver. */
  SURROGATE("predicted by the corrected built-in model", false);

  private final String description;
  private final boolean verified;

  Basis(String description, boolean verified) {
    this.description = description;
    this.verified = verified;
  }

  public String description() {
    return description;
  }

  /** Whether the patterns belong to exactly the positions that the figure is given for. */
  public boolean isVerified() {
    return verified;
  }
}
