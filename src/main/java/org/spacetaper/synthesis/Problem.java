package org.spacetaper.synthesis;

import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Beams;

/** Everything that a search needs to know besides the patterns. */
public record Problem(ArraySpec array, Beams beams, Method method) {
  /** Whether the level covers every angle and side lobe, unlike the published one. */
  boolean isExact() {
    return beams.isAutomatic();
  }
}
