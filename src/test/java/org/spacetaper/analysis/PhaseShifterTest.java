package org.spacetaper.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.spacetaper.array.BeamFormer;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PhaseShifter;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.testing.Fixtures;

class PhaseShifterTest {
  @Property(seed = "1", tries = 50)
  void everyWholePhaseLandsOnTheNearestState(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 16) int bits) {
    Random random = new Random(seed);
    Layout layout = Layout.regular(4, 0.4 + random.nextDouble());
    Beams beams = Fixtures.BEAMS.withScans(List.of(-41.0));
    PhaseTrim trim = new PhaseTrim(new double[][] {random.doubles(4, -1, 1).toArray()});
    double step = 360 / Math.pow(2, bits);

    PhaseTrim quantised = new PhaseShifter(bits).quantise(layout, beams, trim);

    for (int port = 0; port < 4; port++) {
      assertThat(Math.IEEEremainder(BeamFormer.phaseDeg(layout, beams, quantised, 0, port), step))
          .isCloseTo(0, within(1e-9));
      assertThat(Math.toDegrees(quantised.radians(0, port) - trim.radians(0, port)))
          .isCloseTo(0, within(step / 2 + 1e-9));
    }
  }

  @Test
  void statesWrapAroundTheTurn() {
    assertThat(DoubleStream.of(-46, -1, 23, 359).mapToInt(new PhaseShifter(3)::state))
        .containsExactly(7, 0, 1, 0);
  }
}
