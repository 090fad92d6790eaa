package org.spacetaper.array;

import java.util.List;
import org.spacetaper.support.RunControl;

/** Gives the embedded patterns of a state at several frequencies. */
@FunctionalInterface
public interface BandSource {
  /**
   * The patterns at the design frequency, and then at other frequencies of the band. A source that
   * cannot choose its frequencies gives those that it has between the wanted ones, or none.
   *
   * @param wanted the design frequency first
   */
  List<PointPatterns> patterns(ArrayState state, List<OperatingPoint> wanted, RunControl control);

  /** A source that knows only the design frequency and the design's own element. */
  static BandSource of(PatternSource source) {
    return (state, wanted, control) ->
        List.of(new PointPatterns(wanted.get(0), source.patterns(state.layout(), control)));
  }
}
