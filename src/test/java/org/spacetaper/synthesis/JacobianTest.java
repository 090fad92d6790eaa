package org.spacetaper.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Beams;
import org.spacetaper.array.FieldSampling;
import org.spacetaper.array.Layout;
import org.spacetaper.array.ModelFamily;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.array.Spec;
import org.spacetaper.array.Steering;
import org.spacetaper.array.Zone;
import org.spacetaper.em.BuiltInSolver;
import org.spacetaper.numeric.Complex;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.cone.ConeSolution;
import org.spacetaper.support.RunControl;
import org.spacetaper.testing.Fixtures;

class JacobianTest {
  private static final Layout LAYOUT = Layout.of(2, 2.62, 3.13, 3.52, 3.95, 4.37, 4.88, 5.5);
  private static final ArraySpec ARRAY = Cases.EIGHT.withStart(LAYOUT);
  private static final Beams BEAMS = Cases.automatic(Cases.FEW_BEAMS);
  private static final double STEP = 1e-5;

  private final Random random = new Random(1);
  private final Search search =
      Search.of(Settings.coupled(1).trim(0.5).on(ARRAY, BEAMS), new RunControl());
  private final ArrayState start = ArrayState.of(LAYOUT).with(new PhaseTrim(table(0.2)));
  private final double[] shifts = random.doubles(8, -1, 1).toArray();
  private final double[][] turns = table(3);

  static Stream<FieldModel> models() {
    FieldModel dipoles = Cases.exact(Cases.model(Fixtures.DIPOLE, BEAMS));
    FieldModel patches = Cases.exact(Cases.model(Fixtures.PATCH, BEAMS));
    ArrayState other = ArrayState.of(Layout.regular(8, 0.5));
    return Stream.of(
        patches,
        dipoles,
        FieldModel.frozen(dipoles.patterns(other)),
        Surrogate.corrected(dipoles, other, patches.patterns(other)));
  }

  @ParameterizedTest(name = "model {index}")
  @MethodSource("models")
  void fieldSlopesMatchFiniteDifferences(FieldModel model) {
    FieldJacobian slopes = linearised(search, model).design();
    ComplexMatrix change = slopes.change(step(1));
    ComplexMatrix ahead = moved(search, model, STEP).design().fields();
    ComplexMatrix behind = moved(search, model, -STEP).design().fields();
    for (int beam = 0; beam < 3; beam++) {
      for (double index = 0; index < change.columns() - 1; index += 0.75) {
        FieldSampling.Probe probe = slopes.beams().sampling().probe(index);
        Complex difference =
            probe.read(ahead, beam).minus(probe.read(behind, beam)).times(0.5 / STEP);
        FieldGradient gradient = slopes.field(beam, probe);
        Complex along =
            new Complex(gradient.re().along(step(1), beam), gradient.im().along(step(1), beam));
        assertThat(probe.read(change, beam).minus(difference).abs()).isLessThan(1e-4);
        assertThat(along.minus(difference).abs()).isLessThan(1e-4);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"15, OWN", "15, STRONGEST", "NaN, OWN", "NaN, STRONGEST"})
  void aSmallStepKeepsItsPromiseSoTheReferencePeaksSlopeIsRight(
      double halfWidthDeg, Beams.Reference reference) {
    Beams beams = new Beams(List.of(-20.0, 5.0, 20.0), halfWidthDeg, 1, reference);
    Search plain = Search.of(Settings.coupled(1).on(ARRAY, beams), new RunControl());
    FieldModel model = Cases.exact(Cases.model(Fixtures.DIPOLE, beams));
    Candidate at = plain.solve(plain.start(), model);
    List<VariableBlock> blocks = plain.blocks(false, plain.feasible());
    ConeSubproblem program =
        ConeSubproblem.coupled(
            Linearisation.of(at, model.solve(at.state()), plain.control()),
            blocks,
            PenaltyFunction.first(blocks),
            STEP,
            plain.control());

    ConeSolution step = program.solve(List.of());

    double gain = 1 - plain.solve(program.reached(step), model).level() / at.level();
    assertThat(gain / (1 - step.objective())).isCloseTo(1, within(1e-3));
  }

  @Test
  void slopesOfTheTrimAndWidthLimitsMatchFiniteDifferences() {
    FieldModel coupled = Cases.exact(Cases.model(Fixtures.DIPOLE, BEAMS));
    FieldModel frozen = FieldModel.frozen(coupled.patterns(start));

    assertLimitSlopes(search, frozen, new TrimLimits(0.5));
    assertLimitSlopes(search, coupled, WidthLimits.of(moved(search, coupled, 0).evaluation()));
  }

  @ParameterizedTest
  @EnumSource(Steering.class)
  void slopesOfASpecificationsLimitsMatchFiniteDifferencesOverABand(Steering steering) {
    Spec spec =
        new Spec(
            Optional.of(List.of(27e9, 30e9)),
            steering,
            OptionalDouble.of(-10),
            OptionalDouble.of(12),
            List.of(new Zone(30, 60, -25)),
            OptionalInt.empty());
    Search banded =
        Search.of(
            new Problem(
                ARRAY,
                BEAMS,
                search.method(),
                Optional.of(spec),
                Fixtures.DIPOLE,
                Fixtures.FREQUENCY_HZ),
            new RunControl());
    ModelFamily family =
        (tuned, ratio, grid, control) ->
            BuiltInSolver.model(
                Fixtures.DIPOLE.scaled(ratio), ratio * Fixtures.FREQUENCY_HZ, grid, control);
    FieldModel model =
        new SearchModels(
                SearchModels.Speed.BUILT_IN, family.on(BEAMS.grid()), Optional.of(family), true)
            .builtIn(banded);

    assertThat(banded.objective().requirements(8))
        .hasSize(3)
        .allSatisfy(requirement -> assertLimitSlopes(banded, model, requirement));
  }

  @Test
  void overBudgetItAsksBeamByBeamAndStaysExactAtTheHighestAngles() {
    FieldModel model = Cases.exact(Cases.model(Fixtures.DIPOLE, BEAMS));
    BeamFields beams = moved(search, model, 0).design();
    List<Integer> asked = new ArrayList<>();
    Optional<CouplingJacobian> watched =
        model
            .solve(start)
            .get(0)
            .coupling()
            .map(
                coupling ->
                    coupling.withFieldsTimes(
                        weights -> {
                          asked.add(weights.rows());
                          return weights;
                        }));

    ComplexMatrix lean =
        new FieldJacobian(beams, watched, 3 * 8 * 60, search.control()).change(step(1));
    ComplexMatrix full = linearised(search, model).design().change(step(1));

    assertThat(asked).containsExactly(1, 1, 1);
    int[] exact =
        IntStream.range(0, 181)
            .filter(angle -> Math.abs(lean.re(2)[angle] - full.re(2)[angle]) < 1e-10)
            .toArray();
    assertThat(exact)
        .contains(
            IntStream.range(0, 181)
                .filter(
                    angle ->
                        beams.fields().get(2, angle).abs() > 0.9 * beams.level() * beams.peak(2))
                .toArray());
    assertThat(exact.length).isBetween(60, 65);
  }

  private void assertLimitSlopes(Search search, FieldModel model, Requirement requirement) {
    Linearisation at = linearised(search, model);
    Candidate ahead = moved(search, model, STEP);
    Candidate behind = moved(search, model, -STEP);
    assertThat(requirement.limits(at.candidate()))
        .isNotEmpty()
        .allSatisfy(
            limit -> {
              double difference = (limit.excess(ahead) - limit.excess(behind)) / (2 * STEP);
              assertThat(limit.gradient(at).along(step(1), limit.beam()))
                  .isCloseTo(difference, within(0.01 + 0.003 * Math.abs(difference)));
            });
  }

  private Linearisation linearised(Search search, FieldModel model) {
    return Linearisation.of(moved(search, model, 0), model.solve(start), search.control());
  }

  private Candidate moved(Search search, FieldModel model, double distance) {
    ArrayState state = start;
    for (VariableBlock block : search.blocks(true, search.feasible())) {
      state = block.apply(state, step(distance));
    }
    return search.solve(state, model);
  }

  private Increment step(double distance) {
    return new Increment(
        Arrays.stream(shifts).map(v -> v * distance).toArray(),
        Arrays.stream(turns)
            .map(row -> Arrays.stream(row).map(v -> v * distance).toArray())
            .toArray(double[][]::new));
  }

  private double[][] table(double size) {
    return Stream.generate(() -> random.doubles(8, -size, size).toArray())
        .limit(3)
        .toArray(double[][]::new);
  }
}
