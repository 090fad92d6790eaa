package org.spacetaper.ui.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import javafx.geometry.Point2D;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Footprint;
import org.spacetaper.array.Layout;
import org.spacetaper.support.InputException;

class PlanRulesTest {
  private static final Footprint POINT = new Footprint(0, 0);
  private static final Footprint PATCH = new Footprint(0.42, 0.36);

  private static ArraySpec grid(int columns, int rows, double sideWl, boolean symmetric) {
    return new ArraySpec(
        columns * rows,
        OptionalDouble.of(0.6),
        Optional.empty(),
        0.5,
        OptionalDouble.empty(),
        OptionalDouble.of(sideWl),
        symmetric,
        List.of(),
        rows,
        Optional.empty(),
        OptionalDouble.of(sideWl),
        Optional.empty());
  }

  @Property(tries = 40, seed = "13")
  void noRunOfEditsBreaksALimitOrMovesAPin(@ForAll long seed) {
    Random random = new Random(seed);
    Footprint size = random.nextBoolean() ? PATCH : POINT;
    ArraySpec array =
        grid(3 + random.nextInt(3), 2 + random.nextInt(3), 3, random.nextBoolean())
            .withPinned(List.of(2));
    Point2D pinned = PlanRoom.place(array.start(), 1);
    double clearance = size.clearanceWl(array);
    for (int edit = 0; edit < 12; edit++) {
      int element = random.nextInt(array.count());
      Point2D target = new Point2D(random.nextGaussian(), random.nextGaussian());
      if (edit % 4 == 3) {
        array = addedOrRemoved(array, size, element, random.nextBoolean());
      } else {
        Move move = PlanEdits.move(array, size, element, target, random.nextBoolean());
        double left = PlanRoom.place(move.layout(), element).distance(target);
        assertThat(left)
            .isLessThanOrEqualTo(PlanRoom.place(array.start(), element).distance(target) + 1e-9);
        assertThat(move.stoppedBy().isPresent()).isEqualTo(left > 1e-6);
        array = array.withStart(move.layout());
      }
      assertThat(array.violations(array.start())).isEmpty();
      assertThat(size.narrowestGap(array.start())).isGreaterThan(clearance - 1e-9);
      assertThat(PlanRoom.place(array.start(), array.pinned().get(0) - 1)).isEqualTo(pinned);
    }
  }

  private static ArraySpec addedOrRemoved(
      ArraySpec array, Footprint size, int element, boolean add) {
    try {
      return add ? PlanEdits.addNear(array, size, element) : PlanEdits.remove(array, element);
    } catch (InputException refusal) {
      assertThat(refusal).hasMessageFindingMatch("pinned|No free place|would have");
      return array;
    }
  }

  @Test
  void aDraggedElementSlidesRoundItsNeighbourAndANudgedOneStopsAtIt() {
    ArraySpec array = grid(2, 2, 5, false);
    Point2D nearSecond = new Point2D(0.3 - 0.18, -0.3 - 0.24);

    Move slid = PlanEdits.move(array, POINT, 0, nearSecond, true);
    assertThat(PlanRoom.place(slid.layout(), 0).distance(0.3 - 0.3, -0.3 - 0.4)).isLessThan(0.03);
    assertThat(slid.layout().distance(0, 1)).isCloseTo(0.5, within(1e-9));
    assertThat(slid.stoppedBy().orElseThrow()).contains("Elements 1 and 2");

    Move nudged = PlanEdits.move(array, POINT, 0, new Point2D(0, -0.3), false);
    assertThat(PlanRoom.place(nudged.layout(), 0)).isEqualTo(new Point2D(-0.2, -0.3));
  }

  @Test
  void anElementStopsAtTheExtentAndKeepsItsOtherCoordinate() {
    Move move = PlanEdits.move(grid(2, 2, 2, false), PATCH, 3, new Point2D(0.9, 9), true);

    assertThat(PlanRoom.place(move.layout(), 3)).isEqualTo(new Point2D(0.9, 1.7));
    assertThat(move.stoppedBy()).contains("The array is at its largest width.");
  }

  @Test
  void mirrorImagesFollowAndElementsOnAnAxisStayThere() {
    ArraySpec array = grid(3, 3, 4, true);

    Layout corners = PlanEdits.move(array, PATCH, 8, new Point2D(1, 1.5), true).layout();
    assertThat(PlanRoom.place(corners, 0)).isEqualTo(new Point2D(-1, -1.5));
    assertThat(PlanRoom.place(corners, 2)).isEqualTo(new Point2D(1, -1.5));
    Move onAxis = PlanEdits.move(array, PATCH, 5, new Point2D(1, 0.2), true);
    assertThat(PlanRoom.place(onAxis.layout(), 3)).isEqualTo(new Point2D(-1, 0));
    assertThat(onAxis.stoppedBy().orElseThrow()).contains("axis");
    assertThat(PlanEdits.move(array, PATCH, 4, new Point2D(2, 2), true).layout())
        .isEqualTo(array.start());
    assertThat(PlanEdits.addNear(array, PATCH, 8).count()).isEqualTo(13);
    assertThat(PlanEdits.remove(array, 5).count()).isEqualTo(7);
  }

  @Test
  void aFullPlaneTakesNoFurtherElement() {
    assertThatThrownBy(() -> PlanEdits.addNear(grid(2, 2, 0.6, false), POINT, 0))
        .hasMessageContaining("No free place");
  }
}
