package org.spacetaper.jobs;

import java.util.List;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.BandSource;
import org.spacetaper.array.Layout;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PatternSource;
import org.spacetaper.array.PointPatterns;
import org.spacetaper.support.RunControl;

/** A solver outside this program, which simulates any layout and tuning over a band. */
public interface ExternalSource extends BandSource, PatternSource {
  JobContext context();

  /** The patterns at the design frequency, and then at those others that the solver gave. */
  List<PointPatterns> simulate(Request request, RunControl control);

  @Override
  default List<PointPatterns> patterns(
      ArrayState state, List<OperatingPoint> wanted, RunControl control) {
    return simulate(Request.of(context(), state, wanted), control).stream()
        .map(each -> each.map(patterns -> patterns.of(state.tuned())))
        .toList();
  }

  /** Simulates the project's whole band, so that the jobs serve those who ask for that. */
  @Override
  default PatternSet patterns(Layout layout, RunControl control) {
    return simulate(Request.of(context(), layout), control).get(0).patterns();
  }
}
