package org.spacetaper.numeric.cone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.spacetaper.support.RunControl;

class ConeSolverTest {
  @Test
  void agreesWithCvxoptOnPlainAndBlockArrowPrograms() throws Exception {
    List<RandomProgram> programs =
        IntStream.range(0, 30)
            .mapToObj(
                seed ->
                    new RandomProgram(
                        seed, seed % 11 + (seed % 3 == 0 ? 1 : 0), 1 + seed % 4, seed % 3 * 2, 40))
            .toList();
    List<Cvxopt.Answer> answers = Cvxopt.solve(programs.stream().map(p -> p.dense).toList());
    for (int k = 0; k < programs.size(); k++) {
      ConeSolution solution = programs.get(k).solve(Accuracy.FULL);
      assertThat(answers.get(k).status()).isEqualTo("optimal");
      assertThat(solution.status()).isEqualTo(ConeStatus.OPTIMAL);
      assertThat(solution.objective()).isCloseTo(answers.get(k).objective(), within(3e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2})
  void liesBetweenTheBoundsThatALinearProgramGives(int blockSize) {
    RandomProgram random = new RandomProgram(7, 3, 2, blockSize, 8);
    Optimisation.Result relaxed = polygonProgram(random.dense).minimise();
    double[] x =
        IntStream.range(0, random.program.unknowns()).mapToDouble(relaxed::doubleValue).toArray();
    assertThat(random.dense.violation(x)).isLessThan(1e-7);
    assertThat(random.dense.objective(x) - relaxed.getValue()).isLessThan(0.01);

    assertThat(random.solve(Accuracy.FULL).objective())
        .isBetween(relaxed.getValue() - 1e-6, random.dense.objective(x) + 1e-6);
  }

  @Property(seed = "1", tries = 60)
  void solutionsHoldOnTheWholeProgramAndRoughOnesKeepTheirAccuracy(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 12) int shared,
      @ForAll @IntRange(max = 4) int blockSize) {
    RandomProgram random = new RandomProgram(seed, shared, 3, blockSize, 60);
    ConeSolution exact = random.solve(Accuracy.FULL);
    assertThat(exact.status()).isEqualTo(ConeStatus.OPTIMAL);
    assertThat(random.dense.violation(exact.x())).isLessThan(1e-6);
    assertThat(exact.objective()).isCloseTo(random.dense.objective(exact.x()), within(1e-12));
    assertThat(random.solve(new Accuracy(1e-3, 0)).objective())
        .isCloseTo(exact.objective(), within(2e-3));
  }

  @Test
  void hintsDoNotChangeTheOptimum() {
    RandomProgram random = new RandomProgram(3, 8, 3, 0, 100);
    ConeSolution cold = random.solve(Accuracy.FULL);
    ConeSolution warm =
        ConeSolver.solve(random.program, random, cold.active(), Accuracy.FULL, new RunControl());
    assertThat(cold.active()).isNotEmpty();
    assertThat(warm.objective()).isCloseTo(cold.objective(), within(2e-6));
  }

  @Test
  void solvesLimitsWithoutAnInterior() {
    RandomProgram random = new RandomProgram(5, 4, 1, 0, 30);
    double[] x = random.solve(Accuracy.FULL).x();
    double optimum = random.dense.objective(x);
    random.limit(0, new double[] {1, 1, 0, 0}, x[0] + x[1]);
    random.limit(0, new double[] {-1, -1, 0, 0}, -x[0] - x[1]);
    ConeSolution solution = random.solve(Accuracy.FULL);
    assertThat(solution.status().isSolved()).isTrue();
    assertThat(solution.objective()).isCloseTo(optimum, within(1e-5));
  }

  @Test
  void namesLimitsThatContradictEachOther() {
    RandomProgram random = new RandomProgram(5, 3, 2, 0, 30);
    random.limit(0, new double[] {1, 1, 0}, -0.2);
    random.limit(0, new double[] {-1, -1, 0}, -0.2);
    assertThat(random.solve(Accuracy.FULL).status()).isEqualTo(ConeStatus.INFEASIBLE);
  }

  @Test
  void dataThatIsNotFiniteIsABreakdownWithAFiniteIterate() {
    RandomProgram random = new RandomProgram(5, 3, 2, 0, 30);
    random.limit(0, new double[] {1, Double.NaN, 0}, 1);
    ConeSolution solution = random.solve(Accuracy.FULL);
    assertThat(solution.status()).isEqualTo(ConeStatus.BREAKDOWN);
    assertThat(solution.x()).containsOnly(0);
  }

  @Test
  void stopsWhenCancelled() {
    RandomProgram random = new RandomProgram(5, 3, 2, 0, 30);
    RunControl control = new RunControl();
    control.cancel();
    assertThatThrownBy(
            () -> ConeSolver.solve(random.program, random, List.of(), Accuracy.FULL, control))
        .isInstanceOf(CancellationException.class);
  }

  /** Puts a polygon of 32 sides around each cone. */
  private static ExpressionsBasedModel polygonProgram(DenseProgram dense) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    int rho = dense.cost().size();
    dense.cost().forEach(cost -> model.addVariable().lower(-2).upper(2).weight(cost));
    model.addVariable().lower(0).weight(1);
    for (DenseProgram.Row limit : dense.limits()) {
      Expression row = model.addExpression().upper(limit.bound());
      IntStream.range(0, rho).forEach(k -> row.set(k, limit.factors().get(k)));
    }
    for (DenseProgram.Cone cone : dense.cones()) {
      for (int side = 0; side < 32; side++) {
        double cos = Math.cos(Math.PI * (side + 0.5) / 16);
        double sin = Math.sin(Math.PI * (side + 0.5) / 16);
        Expression row =
            model.addExpression().upper(-cos * cone.re().bound() - sin * cone.im().bound());
        IntStream.range(0, rho)
            .forEach(
                k ->
                    row.set(
                        k, cos * cone.re().factors().get(k) + sin * cone.im().factors().get(k)));
        row.set(rho, -1);
      }
    }
    return model;
  }
}
