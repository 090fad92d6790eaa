package org.spacetaper.analysis;

import java.util.OptionalInt;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PhaseShifter;
import org.spacetaper.array.PhaseTrim;

/** The array that an analysis is made of: a layout with its beams, at the design frequency. */
public record Subject(
    Element element, double frequencyHz, Layout layout, Beams beams, PhaseTrim trim) {
  /** The same array, steered by phase shifters of so many bits where bits are given. */
  public Subject withBits(OptionalInt bits) {
    return new Subject(
        element, frequencyHz, layout, beams, PhaseShifter.realised(bits, layout, beams, trim));
  }
}
