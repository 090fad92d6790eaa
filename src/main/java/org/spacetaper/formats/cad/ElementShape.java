package org.spacetaper.formats.cad;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.spacetaper.array.Element;

/**
 * The one place that says which shape each kind of element has. A new shape is a new parameter
 * here, which every drawing, solid and script must then answer.
 */
public final class ElementShape {
  private ElementShape() {}

  /** The answer for a patch, for a dipole, or for an element without geometry. */
  public static <T> T choose(
      Element element,
      Function<Element.Patch, T> ifPatch,
      Function<Element.Dipole, T> ifDipole,
      Supplier<T> ifNone) {
    return element.accept(
        new Element.Visitor<>() {
          @Override
          public T isotropic(Element.Isotropic point) {
            return ifNone.get();
          }

          @Override
          public T cosine(Element.Cosine point) {
            return ifNone.get();
          }

          @Override
          public T patch(Element.Patch patch) {
            return ifPatch.apply(patch);
          }

          @Override
          public T dipole(Element.Dipole dipole) {
            return ifDipole.apply(dipole);
          }

          @Override
          public T imported(Element.Imported unknown) {
            return ifNone.get();
          }
        });
  }

  /** As {@link #choose}, for actions. */
  public static void act(
      Element element,
      Consumer<Element.Patch> ifPatch,
      Consumer<Element.Dipole> ifDipole,
      Runnable ifNone) {
    ElementShape.<Runnable>choose(
            element,
            patch -> () -> ifPatch.accept(patch),
            dipole -> () -> ifDipole.accept(dipole),
            () -> ifNone)
        .run();
  }

  public static boolean exists(Element element) {
    return choose(element, patch -> true, dipole -> true, () -> false);
  }
}
