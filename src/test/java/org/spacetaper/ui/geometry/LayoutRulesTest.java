package org.spacetaper.ui.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Layout;
import org.spacetaper.support.InputException;

class LayoutRulesTest {
  private static final ArraySpec TIGHT = ArraySpec.regular(4, 0.5, 0.5);

  /** A valid array with any mix of limits, some of them already reached. */
  private static ArraySpec anyArray(Random random) {
    int count = 2 + random.nextInt(12);
    boolean symmetric = random.nextBoolean();
    double[] gaps = new double[count - 1];
    for (int n = 0; n < gaps.length; n++) {
      boolean image = symmetric && 2 * n >= gaps.length;
      gaps[n] =
          image
              ? gaps[gaps.length - 1 - n]
              : Math.max(0.35, Math.min(0.9, 0.2 + 0.8 * random.nextDouble()));
    }
    List<Double> x = new ArrayList<>(List.of(-3 * random.nextDouble()));
    for (double gap : gaps) {
      x.add(x.get(x.size() - 1) + gap);
    }
    return new ArraySpec(
        count,
        OptionalDouble.empty(),
        Optional.of(x),
        0.35,
        random.nextBoolean() ? OptionalDouble.of(0.9) : OptionalDouble.empty(),
        random.nextBoolean()
            ? OptionalDouble.of(Arrays.stream(gaps).sum() + random.nextDouble())
            : OptionalDouble.empty(),
        symmetric,
        IntStream.rangeClosed(1, count).filter(n -> random.nextInt(8) == 0).boxed().toList());
  }

  private static void assertPinsKept(ArraySpec before, ArraySpec after) {
    assertThat(pinnedPositions(after)).containsExactly(pinnedPositions(before), within(1e-9));
  }

  private static double[] pinnedPositions(ArraySpec array) {
    return array.pinned().stream()
        .mapToDouble(number -> array.start().position(number - 1))
        .toArray();
  }

  @Property(seed = "1", tries = 500)
  void aMoveKeepsEveryLimitAndArrivesOrSaysWhyNot(
      @ForAll long seed, @ForAll @DoubleRange(min = -3, max = 3) double shift) {
    Random random = new Random(seed);
    ArraySpec array = anyArray(random);
    int element = random.nextInt(array.count());
    double from = array.start().position(element);
    Move move = ElementPush.of(array, element, from + shift);

    assertThat(array.violations(move.layout())).isEmpty();
    ArraySpec after = array.withStart(move.layout());
    assertPinsKept(array, after);
    double travelled = move.layout().position(element) - from;
    if (move.stoppedBy().isEmpty()) {
      assertThat(travelled).isCloseTo(shift, within(1e-9));
    } else {
      assertThat(travelled / shift + 0.0).isBetween(0.0, 1.0);
      Move further = ElementPush.of(after, element, from + shift);
      assertThat(further.layout().positions())
          .containsExactly(move.layout().positions(), within(1e-8));
    }
  }

  @Property(seed = "1", tries = 500)
  void addingRemovingAndSettingGapsKeepPinsOrAreRefused(@ForAll long seed) {
    Random random = new Random(seed);
    ArraySpec array = anyArray(random);
    int element = random.nextInt(array.count());
    int gap = random.nextInt(array.count() - 1);
    boolean limited =
        !array.pinned().isEmpty() || array.maxLengthWl().isPresent() || array.count() < 4;
    try {
      ArraySpec fewer = LayoutEdits.remove(array, element);
      assertThat(array.count() - fewer.count()).isBetween(1, array.symmetric() ? 2 : 1);
      assertPinsKept(array, fewer);
      ArraySpec more = LayoutEdits.addAfter(array, element);
      assertThat(more.count() - array.count()).isBetween(1, array.symmetric() ? 2 : 1);
      assertPinsKept(array, more);
      ArraySpec widened = LayoutEdits.withGap(array, gap, 0.6);
      assertThat(widened.start().gap(gap)).isCloseTo(0.6, within(1e-9));
      assertPinsKept(array, widened);
    } catch (InputException refusal) {
      assertThat(limited).as(refusal.getMessage()).isTrue();
    }
  }

  @Test
  void aMovePushesNeighboursUpToAPin() {
    assertThat(ElementPush.of(TIGHT, 1, 0).layout()).isEqualTo(Layout.of(-0.75, 0, 0.5, 1));
    ArraySpec pinned = LayoutEdits.togglePin(TIGHT.withStart(Layout.of(0, 0.5, 1, 1.75)), 3);
    Move move = ElementPush.of(pinned, 1, 5);
    assertThat(move.layout()).isEqualTo(Layout.of(0, 0.75, 1.25, 1.75));
    assertThat(move.stoppedBy()).contains("Element 4 is pinned.");
    assertThat(LayoutEdits.togglePin(pinned, 3).pinned()).isEmpty();
  }

  @Test
  void pinsFollowTheirElementsWhenNumbersChange() {
    ArraySpec pinned = TIGHT.withPinned(List.of(3));
    ArraySpec more = LayoutEdits.addAfter(pinned, 0);
    assertThat(more.pinned()).containsExactly(4);
    assertThat(more.start()).isEqualTo(Layout.of(-1.25, -0.75, -0.25, 0.25, 0.75));
    assertThat(LayoutEdits.remove(pinned, 0).pinned()).containsExactly(2);
  }

  @Test
  void aReplacementThatBreaksALimitOrAPinIsRefused() {
    assertThat(LayoutEdits.replace(TIGHT, Layout.of(0, 1, 2)).count()).isEqualTo(3);
    assertThatThrownBy(() -> LayoutEdits.replace(TIGHT, Layout.of(0, 0.2)))
        .hasMessageContaining("minSpacingWl");
    assertThatThrownBy(() -> LayoutEdits.replace(TIGHT.withPinned(List.of(4)), Layout.of(0, 1)))
        .hasMessageContaining("pinned");
    assertThatThrownBy(() -> LayoutEdits.replace(TIGHT, Layout.of(0)))
        .hasMessageContaining("from 2");
  }

  @Test
  void snapsToTheNearestStep() {
    assertThat(LayoutEdits.snapped(-0.374, 0.05)).isCloseTo(-0.35, within(1e-12));
  }
}
