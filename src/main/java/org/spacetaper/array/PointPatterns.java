package org.spacetaper.array;

import java.util.function.UnaryOperator;

/** The patterns at one operating point. Their layout is in that frequency's wavelengths. */
public record PointPatterns(OperatingPoint point, PatternSet patterns) {
  public PointPatterns map(UnaryOperator<PatternSet> change) {
    return new PointPatterns(point, change.apply(patterns));
  }
}
