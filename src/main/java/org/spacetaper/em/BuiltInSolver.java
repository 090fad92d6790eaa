package org.spacetaper.em;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.support.InputException;
import org.spacetaper.support.RunControl;

/** The entry point to the built-in element models. */
public final class BuiltInSolver {
  static final String NAME = "built-in";

  private static final RecentValues<Design, CouplingTable> TABLES = new RecentValues<>(8);

  private record Design(Element element, double frequencyHz) {}

  private BuiltInSolver() {}

  /**
   * The model of a line of these elements. The first call for an element design and frequency
   * builds its coupling table; later calls reuse it, whatever their grid.
   *
   * @throws InputException if the element is not one that this solver can model
   * @throws CancellationException if the control is cancelled meanwhile
   */
  public static CoupledModel model(
      Element element, double frequencyHz, AngleGrid grid, RunControl control) {
    check(element, frequencyHz, 1);
    control.checkpoint();
    Supplier<Radiator> radiator;
    if (element instanceof Element.Patch patch) {
      radiator = () -> new ProbeFedPatch(patch, frequencyHz);
    } else if (element instanceof Element.Dipole dipole) {
      radiator = () -> new WireDipole(dipole);
    } else {
      return new IdealModel(element instanceof Element.Cosine cosine ? cosine.exponent() : 0, grid);
    }
    return new FullWaveModel(
        TABLES.get(
            new Design(element, frequencyHz), () -> CouplingTable.build(radiator.get(), control)),
        grid);
  }

  /**
   * Refuses, without any long work, an array that cannot be solved.
   *
   * @throws InputException naming the key to change
   */
  public static void check(Element element, double frequencyHz, int count) {
    if (element instanceof Element.Imported) {
      throw InputException.atKey(
          "element.type",
          "the built-in solver has no model of an imported element. Choose another element, or a solver.type that reads patterns.");
    }
    if (element instanceof Element.Patch patch) {
      Validity.check(patch, frequencyHz);
    }
    Validity.checkMemory(count, functions(element), Runtime.getRuntime().maxMemory());
  }

  /** About how many bytes one solved layout keeps, besides its patterns and its slopes. */
  public static double solutionBytes(Element element, int count) {
    double unknowns = (double) count * functions(element);
    return 8 * unknowns * unknowns + 16 * unknowns * count;
  }

  private static int functions(Element element) {
    if (element instanceof Element.Patch) {
      return ProbeFedPatch.MACRO_FUNCTIONS;
    }
    return element instanceof Element.Dipole ? WireDipole.MACRO_FUNCTIONS : 0;
  }

  /** One remark for each way in which this design leaves the solver's range of validity. */
  public static List<String> warnings(Element element, double frequencyHz, Layout layout) {
    if (element instanceof Element.Patch patch) {
      return Validity.warnings(patch, frequencyHz, layout);
    }
    return element instanceof Element.Dipole dipole ? Validity.warnings(dipole, layout) : List.of();
  }

  /** What the model of this element always assumes. */
  public static List<String> notes(Element element) {
    if (element instanceof Element.Patch) {
      return List.of(
          "The built-in solver takes the ground and the substrate as infinite, and the metal as lossless. The edges of a real board add ripple to the patterns, most of all in the E-plane, and can change the gain by more than 1 dB.");
    }
    if (element instanceof Element.Dipole dipole) {
      return List.of(
          dipole.heightWl().isPresent()
              ? "The built-in solver takes the ground as infinite, the wires as thin and all metal as lossless."
              : "The built-in solver takes the wires as thin and lossless, in free space.");
    }
    return element instanceof Element.Imported
        ? List.of()
        : List.of("This ideal element has no mutual coupling.");
  }
}
