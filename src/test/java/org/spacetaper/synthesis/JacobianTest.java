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
import java.util.function.DoubleUnaryOperator;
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
import org.spacetaper.project.Design;
import org.spacetaper.project.ProjectFile;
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
  private final double[] shifts = random.doubles(16, -1, 1).toArray();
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
    LineJacobian slopes = (LineJacobian) linearised(search, model).design();
    ComplexMatrix change = slopes.change(step(1));
    ComplexMatrix ahead = ((LineFields) moved(search, model, STEP).design()).fields();
    ComplexMatrix behind = ((LineFields) moved(search, model, -STEP).design()).fields();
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

    assertLimitSlopes(search, frozen, new TrimLimits(0.5), STEP, slope -> 1e-5);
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
    ModelFamily family = BuiltInSolver.family(Fixtures.DIPOLE, Fixtures.FREQUENCY_HZ);
    FieldModel model =
        new SearchModels(
                SearchModels.Speed.BUILT_IN, family.on(BEAMS.grid()), Optional.of(family), true)
            .builtIn(banded);

    assertThat(banded.objective().requirements(8))
        .hasSize(3)
        .allSatisfy(requirement -> assertLimitSlopes(banded, model, requirement));
  }

  @Test
  void slopesInAPlaneMatchFiniteDifferences() {
    Design design =
        ProjectFile.parse(
                """
                {"formatVersion": 1, "frequencyHz": 1e9,
                 "element": {"type": "dipole", "lengthWl": 0.47, "radiusWl": 0.002, "heightWl": 0.25},
                 "array": {"count": 8, "rows": 3, "minSpacingWl": 0.5,
                   "positionsWl": [0, 0.7, 1.3, 0.1, 0.8, 1.5, 0.3, 1.1],
                   "positionsYWl": [0, 0.1, -0.1, 0.7, 0.8, 0.6, 1.4, 1.5]},
                 "beams": {"scanUv": [[-0.3, 0.1], [0, 0], [0.2, -0.2]]},
                 "method": {"phaseTrim": true},
                 "spec": {"bandHz": [0.96e9, 1.05e9], "steering": "time-delay", "maxActiveReflectionDb": -10,
                   "minGainDbi": 12, "zones": [{"fromDeg": 50, "toDeg": 70, "maxDb": -30}]}}
                """)
            .design();
    ModelFamily family = BuiltInSolver.family(design.element(), 1e9);
    SearchModels models =
        new SearchModels(
            SearchModels.Speed.BUILT_IN,
            family.on(design.beams().grid()),
            Optional.of(family),
            true);
    Search plain =
        Search.of(
            new Problem(
                design.array(),
                design.beams(),
                design.method(),
                design.spec(),
                design.element(),
                1e9),
            new RunControl());
    Search plane =
        plain
            .with(plain.objective().withBenchmark(models.benchmark(plain)))
            .from(plain.start().with(start.trim()));
    FieldModel model = models.builtIn(plane);

    assertThat(plane.objective().requirements(8))
        .hasSize(4)
        .allSatisfy(requirement -> assertLimitSlopes(plane, model, requirement, 1e-3, share(0.05)));
    assertThat(plane.solve(plane.start(), model).cases()).hasSize(3);
    Linearisation at = linearised(plane, model);
    for (int inCase = 0; inCase < 3; inCase++) {
      PlaneJacobian slopes = (PlaneJacobian) at.cases().get(inCase);
      ComplexMatrix rows = new ComplexMatrix(5, slopes.samples());
      slopes.change(step(1), beam -> 1, beam -> 0, rows, 0);
      slopes.read(moved(plane, model, STEP).cases().get(inCase), 2, rows, 3);
      slopes.read(moved(plane, model, -STEP).cases().get(inCase), 2, rows, 4);
      assertThat(slopes.telling(2).boxed())
          .isNotEmpty()
          .allSatisfy(
              sample -> {
                Complex difference =
                    rows.get(3, sample).minus(rows.get(4, sample)).times(0.5 / STEP);
                assertThat(rows.get(2, sample).minus(difference).abs()).isLessThan(0.01);
                assertThat(slopes.gradient(2, sample).re().along(step(1), 2))
                    .isCloseTo(difference.re(), within(0.01));
              });
    }
  }

  @Test
  void overBudgetItAsksBeamByBeamAndStaysExactAtTheHighestAngles() {
    FieldModel model = Cases.exact(Cases.model(Fixtures.DIPOLE, BEAMS));
    LineFields beams = (LineFields) moved(search, model, 0).design();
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
        new LineJacobian(beams, watched, 3 * 8 * 60, search.control()).change(step(1));
    ComplexMatrix full = ((LineJacobian) linearised(search, model).design()).change(step(1));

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
    assertLimitSlopes(search, model, requirement, STEP, share(0.003));
  }

  private static DoubleUnaryOperator share(double tolerance) {
    return slope -> tolerance * (3 + Math.abs(slope));
  }

  private void assertLimitSlopes(
      Search search,
      FieldModel model,
      Requirement requirement,
      double step,
      DoubleUnaryOperator tolerance) {
    Linearisation at = linearised(search, model);
    Candidate ahead = moved(search, model, step);
    Candidate behind = moved(search, model, -step);
    assertThat(requirement.limits(at.candidate()))
        .isNotEmpty()
        .allSatisfy(
            limit -> {
              double difference = (limit.excess(ahead) - limit.excess(behind)) / (2 * step);
              assertThat(limit.gradient(at).along(step(1), limit.beam()))
                  .isCloseTo(difference, within(tolerance.applyAsDouble(difference)));
            });
  }

  private Linearisation linearised(Search search, FieldModel model) {
    return Linearisation.of(moved(search, model, 0), model.solve(first(search)), search.control());
  }

  private Candidate moved(Search search, FieldModel model, double distance) {
    ArrayState state = first(search);
    for (VariableBlock block : search.blocks(true, search.feasible())) {
      state = block.apply(state, step(distance));
    }
    return search.solve(state, model);
  }

  private ArrayState first(Search search) {
    return search.start().with(start.trim());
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
