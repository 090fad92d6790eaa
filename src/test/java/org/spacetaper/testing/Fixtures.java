package org.spacetaper.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Element;

/** The published case, and the project's own reference data. */
public final class Fixtures {
  public static final double FREQUENCY_HZ = 28e9;
  public static final Element.Patch PATCH =
      new Element.Patch(Element.Plane.H, 3.3, 3.3, 0.5, 2.2, 0, 0.9, 0.05, 50);
  public static final Element.Dipole DIPOLE =
      new Element.Dipole(0.47, 0.001, 50, OptionalDouble.of(0.25));
  public static final Beams BEAMS =
      new Beams(List.of(-30.0, -20.0, -10.0, 0.0, 10.0, 20.0, 30.0), 8, 0.5, Beams.Reference.OWN);

  private Fixtures() {}

  /** A file or folder under {@code src/test/data}. */
  public static Path data(String relative) {
    return Path.of("src", "test", "data").resolve(relative).toAbsolutePath();
  }
}
