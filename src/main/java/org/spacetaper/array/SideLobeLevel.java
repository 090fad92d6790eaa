package org.spacetaper.array;

/** The worst side lobe of all beams in dB, by both references. */
public record SideLobeLevel(double ownDb, double strongestDb) {
  public double by(Beams.Reference reference) {
    return reference == Beams.Reference.OWN ? ownDb : strongestDb;
  }

  /** The higher of two levels, by each reference. */
  SideLobeLevel worse(SideLobeLevel other) {
    return new SideLobeLevel(
        Math.max(ownDb, other.ownDb), Math.max(strongestDb, other.strongestDb));
  }
}
