package org.spacetaper.em;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.array.ModelFamily;
import org.spacetaper.support.InputException;
import org.spacetaper.support.RunControl;

/** The entry point to the built-in element models. */
public final class BuiltInSolver {
  static final String NAME = "built-in";

  private static final RecentValues<Design, CouplingTable> TABLES = new RecentValues<>(40);

  private record Design(Element element, double frequencyHz) {}

  /** All that this solver knows of one kind of element. */
  private record Physics(
      Runnable check,
      BiFunction<AngleGrid, RunControl, CoupledModel> model,
      Function<Layout, List<String>> warnings,
      int functions,
      List<String> notes) {}

  private BuiltInSolver() {}

  private static Physics physics(Element element, double frequencyHz) {
    return element.accept(
        new Element.Visitor<>() {
          @Override
          public Physics isotropic(Element.Isotropic point) {
            return cosine(new Element.Cosine(0));
          }

          @Override
          public Physics cosine(Element.Cosine point) {
            return new Physics(
                () -> {},
                (grid, control) -> new IdealModel(point.exponent(), grid),
                layout -> List.of(),
                0,
                List.of("This ideal element has no mutual coupling."));
          }

          @Override
          public Physics patch(Element.Patch patch) {
            return new Physics(
                () -> Validity.check(patch, frequencyHz),
                fullWave(() -> new ProbeFedPatch(patch, frequencyHz)),
                layout -> Validity.warnings(patch, frequencyHz, layout),
                ProbeFedPatch.MACRO_FUNCTIONS,
                List.of(
                    "The built-in solver takes the ground and the substrate as infinite, and the metal as lossless. The edges of a real board add ripple to the patterns, most of all in the E-plane, and can change the gain by more than 1 dB."));
          }

          @Override
          public Physics dipole(Element.Dipole dipole) {
            return new Physics(
                () -> {},
                fullWave(() -> new WireDipole(dipole)),
                layout -> Validity.warnings(dipole, layout),
                WireDipole.MACRO_FUNCTIONS,
                List.of(
                    dipole.heightWl().isPresent()
                        ? "The built-in solver takes the ground as infinite, the wires as thin and all metal as lossless."
                        : "The built-in solver takes the wires as thin and lossless, in free space."));
          }

          @Override
          public Physics imported(Element.Imported unknown) {
            return new Physics(
                BuiltInSolver::refuseImported,
                (grid, control) -> refuseImported(),
                layout -> List.of(),
                0,
                List.of());
          }

          private BiFunction<AngleGrid, RunControl, CoupledModel> fullWave(
              Supplier<Radiator> radiator) {
            return (grid, control) ->
                new FullWaveModel(
                    TABLES.get(
                        new Design(element, frequencyHz),
                        () -> CouplingTable.build(radiator.get(), control)),
                    grid);
          }
        });
  }

  /** For what does not depend on the frequency. */
  private static Physics physics(Element element) {
    return physics(element, Double.NaN);
  }

  private static CoupledModel refuseImported() {
    throw InputException.atKey(
        "element.type",
        "the built-in solver has no model of an imported element. Choose another element, or a solver.type that reads patterns.");
  }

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
    return physics(element, frequencyHz).model().apply(grid, control);
  }

  /** The models of an element at any multiple of its design frequency, and for any tuning. */
  public static ModelFamily family(Element element, double designHz) {
    return (tuned, ratio, grid, control) ->
        model(tuned.orElse(element).scaled(ratio), designHz * ratio, grid, control);
  }

  /**
   * Refuses, without any long work, an array that cannot be solved.
   *
   * @throws InputException naming the key to change
   */
  public static void check(Element element, double frequencyHz, int count) {
    Physics physics = physics(element, frequencyHz);
    physics.check().run();
    Validity.checkMemory(count, physics.functions(), Runtime.getRuntime().maxMemory());
  }

  /** About how many bytes one solved layout keeps, besides its patterns and its slopes. */
  public static double solutionBytes(Element element, int count) {
    double unknowns = (double) count * physics(element).functions();
    return 8 * unknowns * unknowns + 16 * unknowns * count;
  }

  /** One remark for each way in which this design leaves the solver's range of validity. */
  public static List<String> warnings(Element element, double frequencyHz, Layout layout) {
    return physics(element, frequencyHz).warnings().apply(layout);
  }

  /** What the model of this element always assumes. */
  public static List<String> notes(Element element) {
    return physics(element).notes();
  }
}
