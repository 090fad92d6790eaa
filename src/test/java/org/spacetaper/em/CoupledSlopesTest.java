package org.spacetaper.em;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spacetaper.array.AngleGrid;
import org.spacetaper.array.BeamFormer;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.testing.Fixtures;

class CoupledSlopesTest {
  private static final double STEP = 1e-6;

  static Stream<Element> elements() {
    return Stream.concat(
        Designs.COUPLED.stream(), Stream.of(new Element.Isotropic(), new Element.Cosine(1.5)));
  }

  @ParameterizedTest
  @MethodSource("elements")
  void slopesMatchFiniteDifferences(Element element) {
    Layout layout = Designs.spaced(element, 0.021, 0.3, 0.11, 5.3);
    assertSlopes(Designs.model(element, new AngleGrid(181)), layout, 0, 1, 2, 3, 4);
  }

  /**
   * Fewer angles than the aperture needs; and so many that they are interpolated piece by piece.
   */
  @ParameterizedTest
  @ValueSource(ints = {19, 1201, 18001})
  void slopesHoldOnAnyGrid(int angles) {
    Layout layout = Designs.spaced(Designs.E_PLANE, 0.1, 80, 0.2);
    assertSlopes(Designs.model(Designs.E_PLANE, new AngleGrid(angles)), layout, 1, 3);
  }

  @Test
  void slopesHoldWhenTheWorkIsSharedAmongCores() {
    assertSlopes(Designs.model(Fixtures.PATCH, new AngleGrid(721)), Layout.regular(64, 0.47), 17);
  }

  private static void assertSlopes(CoupledModel model, Layout layout, int... elements) {
    Random random = new Random(1);
    ComplexMatrix weights = new ComplexMatrix(3, layout.count());
    for (int i = 0; i < 3 * layout.count(); i++) {
      weights.set(i % 3, i / 3, random.nextGaussian(), random.nextGaussian());
    }
    List<ComplexMatrix> slopes = model.solve(layout).slopes(weights);
    for (int element : elements) {
      ComplexMatrix ahead = fields(model, layout, element, STEP, weights);
      ComplexMatrix behind = fields(model, layout, element, -STEP, weights);
      double error = 0;
      double largest = 0;
      for (int beam = 0; beam < weights.rows(); beam++) {
        for (int i = 0; i < ahead.columns(); i++) {
          Complex difference = ahead.get(beam, i).minus(behind.get(beam, i)).times(0.5 / STEP);
          error = Math.max(error, difference.minus(slopes.get(beam).get(element, i)).abs());
          largest = Math.max(largest, difference.abs());
        }
      }
      assertThat(error / largest).as("element %d", element).isLessThan(1e-5);
    }
  }

  private static ComplexMatrix fields(
      CoupledModel model, Layout layout, int element, double shift, ComplexMatrix weights) {
    double[] x = layout.positions();
    x[element] += shift;
    Layout moved = Layout.of(x);
    return BeamFormer.fields(weights, BeamFormer.placed(moved, model.solve(moved).patterns()));
  }

  static Stream<Element> coupled() {
    return Designs.COUPLED.stream();
  }

  @ParameterizedTest
  @MethodSource("coupled")
  void slopesOfTheReflectedWavesMatchFiniteDifferences(Element element) {
    Layout layout = Designs.spaced(element, 0.021, 0.3, 0.11, 5.3);
    CoupledModel model = Designs.model(element, new AngleGrid(19));
    ComplexMatrix weights = BeamFormer.weights(layout, Fixtures.BEAMS, PhaseTrim.NONE);

    ComplexMatrix slopes = model.solve(layout).reflectionSlopes(weights).get(1);

    for (int moved = 0; moved < layout.count(); moved++) {
      Complex[] ahead = reflected(model, layout, moved, STEP, weights);
      Complex[] behind = reflected(model, layout, moved, -STEP, weights);
      for (int port = 0; port < layout.count(); port++) {
        Complex difference = ahead[port].minus(behind[port]).times(0.5 / STEP);
        assertThat(difference.minus(slopes.get(moved, port)).abs())
            .isLessThan(1e-6 + 1e-5 * difference.abs());
      }
    }
  }

  private static Complex[] reflected(
      CoupledModel model, Layout layout, int element, double shift, ComplexMatrix weights) {
    double[] x = layout.positions();
    x[element] += shift;
    return model.solve(Layout.of(x)).patterns().scattering().orElseThrow().reflected(weights, 1);
  }
}
