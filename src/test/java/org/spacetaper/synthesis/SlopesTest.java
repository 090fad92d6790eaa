package org.spacetaper.synthesis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.spacetaper.array.ArraySpec;
import org.spacetaper.array.Beams;
import org.spacetaper.array.CoupledModel;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PhaseTrim;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.cone.ConeSolution;
import org.spacetaper.support.RunControl;
import org.spacetaper.testing.Fixtures;

class SlopesTest {
  private static final Layout LAYOUT = Layout.of(0, 0.62, 1.13, 1.52, 1.95, 2.37, 2.88, 3.5);
  private static final ArraySpec ARRAY = Cases.EIGHT.withStart(LAYOUT);
  private static final double STEP = 1e-5;

  private final Random random = new Random(1);
  private final Search search =
      Search.of(Settings.coupled(1).trim(0.5).on(ARRAY, Cases.FEW_BEAMS), new RunControl());
  private final PhaseTrim trim = new PhaseTrim(table(0.2));
  private final double[] shifts = random.doubles(8, -1, 1).toArray();
  private final double[][] turns = table(3);

  static Stream<FieldModel> models() {
    CoupledModel dipoles = Cases.model(Fixtures.DIPOLE, Cases.FEW_BEAMS);
    CoupledModel patches = Cases.model(Fixtures.PATCH, Cases.FEW_BEAMS);
    Layout other = Layout.regular(8, 0.5);
    return Stream.of(
        FieldModel.exact(patches, new RunControl()),
        FieldModel.exact(dipoles, new RunControl()),
        FieldModel.frozen(dipoles.solve(other).patterns()),
        new Surrogate(dipoles, new RunControl())
            .correctedBy(other, patches.solve(other).patterns()));
  }

  @ParameterizedTest(name = "model {index}")
  @MethodSource("models")
  void fieldSlopesMatchFiniteDifferences(FieldModel model) {
    Slopes slopes = slopes(model, Slopes.BUDGET);
    ComplexMatrix change = slopes.change(move(1));
    ComplexMatrix ahead = moved(model, STEP).beams().fields();
    ComplexMatrix behind = moved(model, -STEP).beams().fields();
    for (int beam = 0; beam < 3; beam++) {
      for (int angle = 0; angle < change.columns(); angle++) {
        double re = (ahead.re(beam)[angle] - behind.re(beam)[angle]) / (2 * STEP);
        double im = (ahead.im(beam)[angle] - behind.im(beam)[angle]) / (2 * STEP);
        FieldGradient gradient = slopes.field(beam, angle);
        assertThat(Math.hypot(change.re(beam)[angle] - re, change.im(beam)[angle] - im))
            .isLessThan(1e-4);
        assertThat(
                Math.hypot(
                    gradient.re().along(move(1), beam) - re,
                    gradient.im().along(move(1), beam) - im))
            .isLessThan(1e-4);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Beams.Reference.class)
  void aSmallStepKeepsItsPromiseSoTheReferencePeaksSlopeIsRight(Beams.Reference reference) {
    Beams beams = new Beams(List.of(-20.0, 5.0, 20.0), 15, 1, reference);
    Search plain = Search.of(Settings.coupled(1).on(ARRAY, beams), new RunControl());
    FieldModel model = FieldModel.exact(Cases.model(Fixtures.DIPOLE, beams), new RunControl());
    FieldModel.Solved solved = model.solve(LAYOUT);
    Candidate at = plain.candidate(LAYOUT, solved.patterns());
    Slopes slopes =
        Slopes.coupled(at.beams(), solved.coupling().orElseThrow(), Slopes.BUDGET, plain.control());
    Unknowns unknowns = new Unknowns(plain.freedom(), 3, 8, false, STEP);

    ConeSolution step =
        new CoupledStep(at, slopes, unknowns, Merit.POSITIONS, plain.control()).solve(List.of());

    Layout next = Layout.of(unknowns.move(step.x()).appliedTo(LAYOUT));
    double gain = 1 - plain.candidate(next, model.solve(next).patterns()).level() / at.level();
    assertThat(gain / (1 - step.objective())).isCloseTo(1, within(1e-3));
  }

  @Test
  void trimLimitSlopesMatchFiniteDifferences() {
    FieldModel model =
        FieldModel.frozen(Cases.model(Fixtures.DIPOLE, Cases.FEW_BEAMS).solve(LAYOUT).patterns());
    TrimLimits limits = moved(model, 0).trimLimits().orElseThrow();
    TrimLimits ahead = moved(model, STEP).trimLimits().orElseThrow();
    TrimLimits behind = moved(model, -STEP).trimLimits().orElseThrow();
    for (int beam = 0; beam < 3; beam++) {
      for (TrimLimits.Limit limit : TrimLimits.Limit.values()) {
        assertThat(limits.gradient(beam, limit, slopes(model, Slopes.BUDGET)).along(move(1), beam))
            .isCloseTo(
                (ahead.aimedExcess(beam, limit) - behind.aimedExcess(beam, limit)) / (2 * STEP),
                within(1e-5));
      }
    }
  }

  @Test
  void overBudgetItAsksBeamByBeamAndStaysExactAtTheHighestAngles() {
    FieldModel model =
        FieldModel.exact(Cases.model(Fixtures.DIPOLE, Cases.FEW_BEAMS), new RunControl());
    BeamFields beams = moved(model, 0).beams();
    Coupling coupling = model.solve(LAYOUT).coupling().orElseThrow();
    List<Integer> asked = new ArrayList<>();
    Coupling watched =
        weights -> {
          asked.add(weights.rows());
          return coupling.slopes(weights);
        };
    ComplexMatrix lean =
        Slopes.coupled(beams, watched, 3 * 8 * 60, search.control()).change(move(1));
    ComplexMatrix full = slopes(model, Slopes.BUDGET).change(move(1));

    assertThat(asked).containsExactly(1, 1, 1);
    int[] exact =
        IntStream.range(0, 181)
            .filter(angle -> Math.abs(lean.re(2)[angle] - full.re(2)[angle]) < 1e-10)
            .toArray();
    assertThat(exact)
        .contains(
            IntStream.range(0, 181)
                .filter(angle -> beams.magnitude(2, angle) > 0.9 * beams.level() * beams.peak(2))
                .toArray());
    assertThat(exact.length).isBetween(60, 65);
  }

  private Slopes slopes(FieldModel model, int budget) {
    BeamFields beams = moved(model, 0).beams();
    return model
        .solve(LAYOUT)
        .coupling()
        .map(c -> Slopes.coupled(beams, c, budget, search.control()))
        .orElseGet(() -> new Slopes(beams));
  }

  private Candidate moved(FieldModel model, double distance) {
    Layout layout = Layout.of(move(distance).appliedTo(LAYOUT));
    return new Candidate(
        search.goal(), layout, move(distance).appliedTo(trim), model.solve(layout).patterns());
  }

  private Move move(double distance) {
    return new Move(
        Arrays.stream(shifts).map(v -> v * distance).toArray(),
        new PhaseTrim(
            Arrays.stream(turns)
                .map(row -> Arrays.stream(row).map(v -> v * distance).toArray())
                .toArray(double[][]::new)));
  }

  private double[][] table(double size) {
    return Stream.generate(() -> random.doubles(8, -size, size).toArray())
        .limit(3)
        .toArray(double[][]::new);
  }
}
