package org.spacetaper.array;

import java.util.ArrayList;
import java.util.List;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Key;
import org.spacetaper.support.Key.Unit;
import org.spacetaper.support.Numbers;

/**
 * Directions in which every beam stays below a level, except inside its main lobe. In a plane they
 * are all those whose u is the sine of such an angle.
 */
public record Zone(
    @Key(label = "From", unit = Unit.DEGREE, min = -90, max = 90, help = "The zone's lower angle.")
        double fromDeg,
    @Key(label = "To", unit = Unit.DEGREE, min = -90, max = 90, help = "The zone's upper angle.")
        double toDeg,
    @Key(
            label = "Highest level",
            unit = Unit.DECIBEL,
            min = -100,
            max = 0,
            help = "Against each beam's own peak.")
        double maxDb) {
  public Zone {
    if (fromDeg > toDeg) {
      throw InputException.atKey(
          "spec.zones",
          "a zone runs from "
              + Numbers.brief(fromDeg)
              + " down to "
              + Numbers.brief(toDeg)
              + " degrees. Give the lower angle as fromDeg.");
    }
  }

  /** The parts of this zone on either side of a main lobe. */
  public List<Mask> outside(Mask mainLobe) {
    List<Mask> parts = new ArrayList<>();
    if (fromDeg < mainLobe.fromDeg()) {
      parts.add(new Mask(fromDeg, Math.min(toDeg, mainLobe.fromDeg())));
    }
    if (toDeg > mainLobe.toDeg()) {
      parts.add(new Mask(Math.max(fromDeg, mainLobe.toDeg()), toDeg));
    }
    return parts;
  }

  public double fromU() {
    return Math.sin(Math.toRadians(fromDeg));
  }

  public double toU() {
    return Math.sin(Math.toRadians(toDeg));
  }

  public boolean contains(Uv direction) {
    return direction.u() >= fromU() && direction.u() <= toU();
  }
}
