package org.spacetaper.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SymmetricSystemTest {
  @Property(seed = "1", tries = 40)
  void solutionGivesTheRightHandSidesBack(
      @ForAll @IntRange(min = 1, max = 130) int order,
      @ForAll @IntRange(min = 1, max = 40) int columns,
      @ForAll long seed) {
    Random random = new Random(seed);
    ComplexMatrix matrix = new ComplexMatrix(order, order);
    ComplexMatrix sides = new ComplexMatrix(order, columns);
    SymmetricSystem system =
        new SymmetricSystem(
            order,
            lower -> {
              for (int i = 0; i < order; i++) {
                for (int j = 0; j <= i; j++) {
                  Complex entry = new Complex(i == j ? 1 : 0, random.nextGaussian());
                  lower.set(i, j, entry);
                  matrix.set(i, j, entry);
                  matrix.set(j, i, entry);
                }
                Arrays.setAll(sides.re(i), column -> random.nextGaussian());
                Arrays.setAll(sides.im(i), column -> random.nextGaussian());
              }
            },
            () -> {});
    ComplexMatrix solution = sides.copy();

    system.solveInPlace(solution);

    ComplexMatrix back = Products.of(matrix, solution);
    for (int i = 0; i < order; i++) {
      assertThat(back.re(i)).containsExactly(sides.re(i), within(1e-9));
      assertThat(back.im(i)).containsExactly(sides.im(i), within(1e-9));
    }
  }
}
