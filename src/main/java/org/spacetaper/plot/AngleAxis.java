package org.spacetaper.plot;

import java.util.Arrays;

/** Where a chart measures angles from. */
public enum AngleAxis {
  /** -90 to 90 degrees, positive toward +x. */
  BROADSIDE("broadside"),
  /** 0 to 180 degrees from +x. */
  ARRAY_AXIS("array axis");

  private final String origin;

  AngleAxis(String origin) {
    this.origin = origin;
  }

  /** The words after "from". */
  public String origin() {
    return origin;
  }

  /** An angle from broadside, as this axis gives it. */
  public double of(double fromBroadsideDeg) {
    return this == BROADSIDE ? fromBroadsideDeg : 90 - fromBroadsideDeg;
  }

  /** An angle from broadside as text on this axis, such as "−30°". */
  public String describe(double fromBroadsideDeg) {
    return named("Angle").describe(of(fromBroadsideDeg));
  }

  double[] all(double[] fromBroadsideDeg) {
    return Arrays.stream(fromBroadsideDeg).map(this::of).toArray();
  }

  PlotAxis named(String what) {
    return PlotAxis.of(what + " from " + origin, "°");
  }

  /** The whole half space. */
  PlotAxis axis() {
    return named("Angle").between(of(0) - 90, of(0) + 90);
  }
}
