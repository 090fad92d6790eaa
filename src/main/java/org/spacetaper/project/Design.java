package org.spacetaper.project;

import java.util.Optional;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Element;
import org.spacetaper.array.Footprint;
import org.spacetaper.array.Layout;
import org.spacetaper.array.Spec;
import org.spacetaper.array.Wavelength;
import org.spacetaper.jobs.SolverSetup;
import org.spacetaper.project.keys.KeyBounds;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Key;
import org.spacetaper.support.Key.Unit;
import org.spacetaper.support.Numbers;
import org.spacetaper.synthesis.Method;
import org.spacetaper.synthesis.Problem;
import org.spacetaper.synthesis.Workload;

/** Every input of a run. */
public record Design(
    @Key(
            label = "Frequency",
            unit = Unit.HERTZ,
            min = 1e3,
            max = 1e13,
            help = "The design frequency, which sets the wavelength.")
        double frequencyHz,
    @Key(label = "Element", help = "The radiator that stands at every position.") Element element,
    @Key(label = "Array", help = "The count of elements, their start and their limits.")
        ArraySpec array,
    @Key(label = "Beams", help = "The scan angles and their side lobe regions.") Beams beams,
    @Key(label = "Method", fallback = "{}", help = "How positions are searched for.") Method method,
    @Key(
            label = "Solver",
            fallback = "{\"type\":\"built-in\"}",
            help = "Where the embedded patterns come from.")
        SolverSetup solver,
    @Key(
            label = "Specification",
            help = "A band, and limits on match, gain and quiet zones that the result must keep.")
        Optional<Spec> spec) {
  /** The most pattern values, elements times grid angles, that a design may need. */
  public static final int MAX_PATTERN_VALUES = 5_000_000;

  public Design {
    KeyBounds.check(Design.class, frequencyHz, element, array, beams, method, solver, spec);
    double footprint = element.footprintWl(frequencyHz);
    if (array.minSpacingWl() <= footprint) {
      throw InputException.atKey(
          "array.minSpacingWl",
          "elements "
              + Numbers.brief(array.minSpacingWl())
              + " wavelengths apart would overlap, as each is "
              + Numbers.significant(footprint, 4)
              + " wavelengths wide at frequencyHz. Raise the gap above that, or make the element smaller.");
    }
    if ((long) array.count() * beams.grid().size() > MAX_PATTERN_VALUES) {
      throw InputException.atKey(
          "beams.gridStepDeg",
          array.count()
              + " elements on "
              + beams.grid().size()
              + " angles pass the limit of "
              + MAX_PATTERN_VALUES
              + " pattern values. Use a larger step.");
    }
    Workload.checkTrim(new Problem(array, beams, method));
    spec.ifPresent(limits -> limits.requireFit(element, frequencyHz, beams));
    method
        .tune()
        .ifPresent(tuning -> tuning.requireRoom(element, frequencyHz, array.minSpacingWl()));
    if (method.tunes() && solver instanceof SolverSetup.PatternFolder) {
      throw InputException.atKey(
          "method.tune",
          "a pattern folder holds one element, so it cannot be tuned. Remove the ranges, or choose a solver.type that simulates.");
    }
    if (element instanceof Element.Imported && solver instanceof SolverSetup.BuiltIn) {
      throw InputException.atKey(
          "solver.type",
          "the built-in solver cannot compute an imported element. Choose pattern-folder, round-trip, empire or command, or another element.type.");
    }
  }

  /** A design without a specification. */
  public Design(
      double frequencyHz,
      Element element,
      ArraySpec array,
      Beams beams,
      Method method,
      SolverSetup solver) {
    this(frequencyHz, element, array, beams, method, solver, Optional.empty());
  }

  Problem problem() {
    return new Problem(array, beams, method, spec, element, frequencyHz);
  }

  /** The same design with a tuned element as its own, if there is one. */
  public Design withElement(Optional<Element> tuned) {
    return tuned
        .map(other -> new Design(frequencyHz, other, array, beams, method, solver, spec))
        .orElse(this);
  }

  public double wavelengthMm() {
    return Wavelength.millimetres(frequencyHz);
  }

  /** The same design, starting from this layout. */
  public Design withLayout(Layout layout) {
    return withFolderPositionsKept().withArray(array.withStart(layout));
  }

  /**
   * A pattern folder that does not state its positions is taken to belong to the start. This writes
   * them down, so that the patterns are not later credited to elements that have moved.
   */
  Design withFolderPositionsKept() {
    return solver instanceof SolverSetup.PatternFolder folder && folder.positionsWl().isEmpty()
        ? withSolver(
            new SolverSetup.PatternFolder(
                folder.path(), Optional.of(array.start().toList()), folder.options()))
        : this;
  }

  /** Where the elements of a pattern folder stood, unless its files say otherwise. */
  Layout folderLayout(SolverSetup.PatternFolder folder) {
    try {
      Layout layout = folder.positionsWl().map(Layout::of).orElseGet(array::start);
      requireFit(layout);
      return layout;
    } catch (InputException e) {
      throw e.at("solver.positionsWl");
    }
  }

  public Design withArray(ArraySpec other) {
    return new Design(frequencyHz, element, other, beams, method, solver, spec);
  }

  public Design withSolver(SolverSetup other) {
    return new Design(frequencyHz, element, array, beams, method, other, spec);
  }

  /** Refuses a layout with another count of elements, or in which neighbours touch. */
  public void requireFit(Layout layout) {
    if (layout.count() != array.count()) {
      throw new InputException(
          "The layout has "
              + layout.count()
              + " elements, but array.count is "
              + array.count()
              + ". Make them agree.");
    }
    if (layout.length() > ArraySpec.MAX_LENGTH_WL) {
      throw new InputException(
          "The layout is "
              + Numbers.brief(layout.length())
              + " wavelengths long; the limit is "
              + Numbers.brief(ArraySpec.MAX_LENGTH_WL)
              + ". Check its unit.");
    }
    Footprint.of(element, frequencyHz).requireClear(layout);
  }
}
