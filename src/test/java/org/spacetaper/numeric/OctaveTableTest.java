package org.spacetaper.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class OctaveTableTest {
  @Property(seed = "1", tries = 50)
  void valuesAndSlopesFollowTheFunction(
      @ForAll @IntRange(min = -4000, max = 1500) int thousandths) {
    double x = Math.pow(10, thousandths / 1000.0);
    ChebyshevSeries series =
        new OctaveTable(start -> at -> new double[] {Math.log(at), Math.sin(at)}, 1e-11).around(x);

    assertThat(series.value(x))
        .containsExactly(new double[] {Math.log(x), Math.sin(x)}, within(1e-9));
    assertThat(series.slope(x))
        .containsExactly(new double[] {1 / x, Math.cos(x)}, within(1e-7 / x));
  }
}
