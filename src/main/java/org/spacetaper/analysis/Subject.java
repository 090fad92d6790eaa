package org.spacetaper.analysis;

import java.util.Optional;
import java.util.OptionalInt;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.array.OperatingPoint;
import org.spacetaper.array.PhaseShifter;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.array.Spec;

/**
 * The array that an analysis is made of: a layout with its beams, at the design frequency.
 *
 * @param element the one that is built, which may be a tuned one
 */
public record Subject(
    Element element,
    double frequencyHz,
    Layout layout,
    Beams beams,
    PhaseTrim trim,
    Optional<Spec> spec) {

  /** An array without a specification. */
  public Subject(Element element, double frequencyHz, Layout layout, Beams beams, PhaseTrim trim) {
    this(element, frequencyHz, layout, beams, trim, Optional.empty());
  }

  /** The same array, steered by phase shifters of so many bits where bits are given. */
  public Subject withBits(OptionalInt bits) {
    return new Subject(
        element,
        frequencyHz,
        layout,
        beams,
        PhaseShifter.realised(bits, layout, beams, trim),
        spec);
  }

  /** Its positions and phases, for a source of patterns whose own element is this one. */
  public ArrayState state() {
    return ArrayState.of(layout).with(trim);
  }

  /**
   * The same hardware and settings, in the wavelengths of another frequency, and without limits.
   */
  Subject at(OperatingPoint point) {
    ArrayState there = point.state(state(), beams);
    return new Subject(
        element.scaled(point.ratio()),
        point.frequencyHz(),
        there.layout(),
        point.beams(beams),
        there.trim(),
        spec.map(any -> Spec.EMPTY));
  }
}
