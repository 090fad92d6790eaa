package org.spacetaper.formats.folder;

import java.util.List;
import org.spacetaper.array.Layout;
import org.spacetaper.formats.folder.Finding.Source;
import org.spacetaper.formats.folder.Finding.Topic;
import org.spacetaper.formats.folder.ImportOptions.PhaseOrigin;
import org.spacetaper.formats.folder.ImportOptions.TimeConvention;
import org.spacetaper.support.Numbers;

/** Weighs what the phases of the files show against the options, and tells the user. */
record PhaseVerdicts(
    List<PortPattern> patterns, Layout layout, ImportOptions options, Notes notes) {
  static final double DOUBTFUL_WL = 0.2;
  private static final double WRONG_WL = 0.5;

  /** Over a shorter array, coupling moves the phase centres as far as position does. */
  private static final double SHORTEST_TELLING_WL = 0.9;

  private boolean isTelling() {
    return Math.max(layout.length(), layout.width()) >= SHORTEST_TELLING_WL;
  }

  /** Whether the origin is global, given whether the phase centres move with the positions. */
  boolean isGlobal(boolean moving) {
    boolean set = options.phaseOrigin() != PhaseOrigin.AUTO;
    boolean global = set ? options.phaseOrigin() == PhaseOrigin.GLOBAL : moving;
    notes.find(
        Topic.PHASE_ORIGIN,
        global ? "global" : "at each element",
        set ? Source.SET : isTelling() ? Source.DETECTED : Source.ASSUMED);
    if (!set && !isTelling()) {
      notes.warn(
          "The array is too short to show its phase origin for certain. Check it, and set the import option phaseOrigin.");
    } else if (global != moving && isTelling()) {
      notes.warn(
          "The phase origin is set to "
              + (global ? "global" : "element")
              + ", but the phases suggest "
              + (moving ? "a global one" : "one at each element")
              + ". Check the import option phaseOrigin.");
    }
    return global;
  }

  /** Judges the element whose phase centre is furthest from its position. */
  void checkCentre(int worst, double error) {
    String text =
        "its phase puts element "
            + (worst + 1)
            + " about "
            + Numbers.fixed(error, 2)
            + " wavelengths from its stated position. Check the order of the ports, the positions, and that all files have the same kind of phase origin.";
    if (error > WRONG_WL && options.phaseOrigin() == PhaseOrigin.AUTO) {
      throw patterns
          .get(worst)
          .fault(text + " To import the files all the same, set the import option phaseOrigin.");
    }
    if (error > DOUBTFUL_WL && isTelling()) {
      notes.warn(patterns.get(worst).name() + ": " + text);
    }
  }

  /** Whether to conjugate, given a trace of 1 for exp(+jωt), -1 against it, or 0 for none. */
  boolean isNegativeTime(int trace) {
    boolean set = options.timeConvention() != TimeConvention.AUTO;
    boolean negative = set ? options.timeConvention() == TimeConvention.NEGATIVE : trace < 0;
    Source unseen = patterns.get(0).format().fixesTimeConvention() ? Source.STATED : Source.ASSUMED;
    notes.find(
        Topic.TIME_CONVENTION,
        negative ? "exp(-iωt)" : "exp(+jωt)",
        set ? Source.SET : trace != 0 ? Source.DETECTED : unseen);
    if (negative) {
      notes.markConjugated();
    }
    if (negative && !set) {
      notes.warn(
          "The phases show the time convention exp(-iωt), so the patterns are conjugated. If the ports run against the angle or the axis instead, set the import options timeConvention and axis.");
    } else if (set && trace == (negative ? 1 : -1) && isTelling()) {
      notes.warn(
          "The phases contradict the chosen time convention and array axis. Check the import options timeConvention and axis.");
    }
    return negative;
  }
}
