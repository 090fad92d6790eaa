package org.spacetaper.synthesis;

import java.util.List;
import java.util.Optional;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Element;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.Spec;

/**
 * Everything that a search needs to know besides the patterns.
 *
 * @param element what a tuning starts from
 * @param frequencyHz what a band refers to
 */
public record Problem(
    ArraySpec array,
    Beams beams,
    Method method,
    Optional<Spec> spec,
    Element element,
    double frequencyHz) {
  /** A problem without a specification, whose element is known only by its patterns. */
  public Problem(ArraySpec array, Beams beams, Method method) {
    this(array, beams, method, Optional.empty(), new Element.Imported(), 1);
  }

  /** Whether the level covers every angle and side lobe, unlike the published one. */
  boolean isExact() {
    return isExact(beams, spec);
  }

  static boolean isExact(Beams beams, Optional<Spec> spec) {
    return beams.fixedHalfWidthDeg().isEmpty() || spec.isPresent();
  }

  /** The frequencies that a result is checked on, the design frequency first. */
  public List<OperatingPoint> checkPoints() {
    return spec.orElse(Spec.EMPTY).checkPoints(frequencyHz);
  }
}
