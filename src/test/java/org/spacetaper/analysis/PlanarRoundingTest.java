package org.spacetaper.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Footprint;
import org.spacetaper.array.Layout;
import org.spacetaper.array.Wavelength;
import org.spacetaper.support.InputException;
import org.spacetaper.testing.Fixtures;

class PlanarRoundingTest {
  private static final double MM = Wavelength.millimetres(Fixtures.FREQUENCY_HZ);
  private static final Footprint DIPOLE = new Footprint(0.002, 0.47);

  private static ArraySpec limits(
      Layout layout, OptionalDouble side, boolean symmetric, List<Integer> pinned) {
    return new ArraySpec(
        layout.count(),
        OptionalDouble.empty(),
        Optional.of(layout.toList()),
        0.5,
        OptionalDouble.empty(),
        side,
        symmetric,
        pinned,
        1,
        Optional.of(Arrays.stream(layout.positionsY()).boxed().toList()),
        side,
        Optional.empty());
  }

  private static Rounding round(Layout layout, ArraySpec limits, double gridMm) {
    Rounding rounded = Rounding.of(layout, limits, DIPOLE, Fixtures.FREQUENCY_HZ, gridMm);
    Layout steps = rounded.layout().scaled(MM / gridMm);
    assertThat(limits.violations(rounded.layout())).isEmpty();
    assertThat(DIPOLE.overlapIn(rounded.layout())).isEmpty();
    for (int n = 0; n < layout.count(); n++) {
      if (!limits.isPinned(n)) {
        assertThat(DoubleStream.of(steps.position(n), steps.positionY(n)))
            .allMatch(at -> Math.abs(at - Math.rint(at)) < 1e-6);
      }
    }
    return rounded;
  }

  /** Each new element touches the least distance of an earlier one, as after a search. */
  private static Layout packed(int count, Random random) {
    double[] x = new double[count];
    double[] y = new double[count];
    for (int n = 1; n < count; ) {
      int from = random.nextInt(n);
      double bearing = 2 * Math.PI * random.nextDouble();
      x[n] = x[from] + 0.5 * Math.cos(bearing);
      y[n] = y[from] + 0.5 * Math.sin(bearing);
      Layout some = Layout.planar(Arrays.copyOf(x, n + 1), Arrays.copyOf(y, n + 1));
      n += new Footprint(0, 0).narrowestGap(some) > 0.5 - 1e-9 ? 1 : 0;
    }
    return Layout.planar(x, y);
  }

  @Test
  void tightLayoutsKeepTheirDistancesExtentAndPinsAndMoveLittle() {
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      Layout layout = packed(40, random);
      double gridMm = 0.002 + 0.1 * random.nextDouble();
      OptionalDouble side = OptionalDouble.of(Math.max(layout.length(), layout.width()));
      Rounding rounded = round(layout, limits(layout, side, false, List.of(7)), gridMm);

      assertThat(rounded.largestMoveMm()).isLessThan(4 * gridMm);
      assertThat(rounded.offGrid()).containsExactly(7);
      assertThat(rounded.layout().positionY(6)).isEqualTo(layout.positionY(6));
    }
  }

  @ParameterizedTest
  @CsvSource({"64, 8, true", "35, 5, true", "64, 8, false", "1024, 32, false"})
  void aGridAtTheLeastDistanceWidensToTheNextPitch(int count, int rows, boolean symmetric) {
    Layout grid = Layout.grid(count, rows, 0.5);
    Layout rounded =
        round(grid, limits(grid, OptionalDouble.empty(), symmetric, List.of()), 0.05).layout();

    assertThat(rounded.isSymmetric()).isTrue();
    assertThat(rounded.width() * MM).isCloseTo((rows - 1) * 5.4, within(rows * 0.015));
  }

  @Test
  void aRoomyLayoutGoesToTheNearestPoints() {
    Layout layout =
        Layout.planar(new double[] {10.04 / MM, 0.26 / MM}, new double[] {-3.07 / MM, 1.01 / MM});
    Layout rounded =
        round(layout, limits(layout, OptionalDouble.empty(), false, List.of()), 0.1)
            .layout()
            .scaled(MM);

    assertThat(rounded.positions()).containsExactly(new double[] {10, 0.3}, within(1e-9));
    assertThat(rounded.positionsY()).containsExactly(new double[] {-3.1, 1}, within(1e-9));
  }

  @Test
  void aFullApertureIsRefused() {
    Layout grid = Layout.grid(16, 4, 0.5);

    assertThatThrownBy(
            () -> round(grid, limits(grid, OptionalDouble.of(1.5), false, List.of()), 0.05))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Use a finer grid");
  }
}
