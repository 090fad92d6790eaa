package org.spacetaper.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Beams;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.numeric.cone.Cvxopt;
import org.spacetaper.testing.Fixtures;

class PublishedStepTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  static Stream<JsonNode> referenceSteps() throws IOException {
    JsonNode all = new ObjectMapper().readTree(Fixtures.data("reference/cone-steps.json").toFile());
    return IntStream.range(0, all.size()).mapToObj(all::get);
  }

  @ParameterizedTest(name = "case {index}")
  @MethodSource("referenceSteps")
  void givesTheReferenceRho(JsonNode step) {
    Layout layout = Layout.of(numbers(step.get("positionsWl")));
    Beams beams =
        new Beams(
            numbers(step.get("scanDeg")),
            step.get("halfWidthDeg").asDouble(),
            step.get("gridStepDeg").asDouble(),
            Beams.Reference.OWN);
    ArraySpec array =
        Cases.array(
            layout,
            step.get("minSpacingWl").asDouble(),
            NONE,
            NONE,
            step.get("symmetric").asBoolean());
    PatternSet patterns =
        Cases.model(new Element.Cosine(step.get("cosineExponent").asDouble()), beams)
            .solve(layout)
            .patterns();

    assertThat(new StepProgram(array, beams, patterns, step.get("maxShiftWl").asDouble()).rho())
        .isCloseTo(step.get("rho").asDouble(), within(1e-6));
  }

  @Test
  void agreesWithCvxoptUnderEveryKindOfLimit() throws Exception {
    Layout uneven = Layout.of(0, 0.6, 1.15, 1.5, 1.95, 2.3, 2.85, 3.4);
    Layout even = Layout.of(3, 3.6, 4.1, 4.45, 4.8, 5.15, 5.65, 6.25);
    Layout odd = Layout.of(-1.5, -0.9, -0.35, 0, 0.35, 0.9, 1.5);
    List<ArraySpec> arrays =
        List.of(
            Cases.array(uneven, 0.35, NONE, NONE, false),
            Cases.array(uneven, 0.35, 0.6, 3.41, false),
            Cases.array(uneven, 0.35, 0.61, NONE, false, 3, 8),
            Cases.array(even, 0.35, NONE, 3.27, true),
            Cases.array(even, 0.35, 0.6, NONE, true, 2),
            Cases.array(odd, 0.35, 0.62, NONE, true));
    List<StepProgram> programs = new ArrayList<>();
    for (Beams beams : List.of(Cases.FEW_BEAMS, Cases.strongest(Cases.FEW_BEAMS))) {
      for (ArraySpec array : arrays) {
        programs.add(
            new StepProgram(
                array,
                beams,
                Cases.model(Fixtures.DIPOLE, beams).solve(array.start()).patterns(),
                0.05));
      }
    }
    List<Cvxopt.Answer> answers = Cvxopt.solve(programs.stream().map(StepProgram::dense).toList());
    for (int k = 0; k < programs.size(); k++) {
      StepProgram.Result step = programs.get(k).step();
      assertThat(answers.get(k).status()).isEqualTo("optimal");
      assertThat(step.rho()).isCloseTo(answers.get(k).objective(), within(1e-6));
      assertThat(Cases.violation(arrays.get(k % arrays.size()), step.layout())).isLessThan(1e-12);
    }
  }

  private static List<Double> numbers(JsonNode list) {
    return IntStream.range(0, list.size()).mapToObj(k -> list.get(k).asDouble()).toList();
  }
}
