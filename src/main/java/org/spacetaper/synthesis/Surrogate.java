package org.spacetaper.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Basis;
import org.spacetaper.array.PatternSet;
import org.spacetaper.numeric.ComplexMatrix;

/** The built-in model standing in for an external solver. */
final class Surrogate {
  private final FieldModel model;

  Surrogate(FieldModel model) {
    this.model = model;
  }

  /** The model as it is, with its figures marked as predictions. */
  FieldModel uncorrected() {
    return state ->
        model.solve(state).stream()
            .map(
                solved ->
                    new FieldModel.Solved(
                        predicted(solved.patterns().sharedField(), solved.patterns()),
                        solved.coupling()))
            .toList();
  }

  /**
   * The model times one fitted complex scale, plus each element's residual. It gives exactly the
   * external patterns at the state that they belong to.
   */
  FieldModel correctedBy(ArrayState anchor, List<PatternSet> external) {
    List<PatternSet> own = model.patterns(anchor);
    List<UnaryOperator<FieldModel.Solved>> corrections =
        IntStream.range(0, own.size())
            .mapToObj(c -> correction(own.get(c), external.get(c)))
            .toList();
    return state -> {
      List<FieldModel.Solved> solved = model.solve(state);
      return IntStream.range(0, solved.size())
          .mapToObj(c -> corrections.get(c).apply(solved.get(c)))
          .toList();
    };
  }

  private static UnaryOperator<FieldModel.Solved> correction(PatternSet own, PatternSet external) {
    ComplexMatrix target = external.on(own.grid()).sharedField();
    Scale scale = Scale.fit(own.sharedField(), target);
    ComplexMatrix residual = scale.negated().timesPlus(own.sharedField(), target);
    return solved ->
        new FieldModel.Solved(
            predicted(
                scale.timesPlus(solved.patterns().sharedField(), residual), solved.patterns()),
            solved.coupling().map(coupling -> coupling.withFieldsTimes(scale::times)));
  }

  private static PatternSet predicted(ComplexMatrix field, PatternSet origin) {
    return new PatternSet(
        origin.layout(),
        field,
        false,
        Optional.empty(),
        Basis.SURROGATE,
        origin.solver(),
        origin.tuned());
  }

  /** A complex factor. */
  private record Scale(double re, double im) {
    /** The factor that brings one matrix closest to another, by least squares. */
    static Scale fit(ComplexMatrix from, ComplexMatrix to) {
      double re = 0;
      double im = 0;
      double power = 0;
      for (int row = 0; row < from.rows(); row++) {
        for (int i = 0; i < from.columns(); i++) {
          double a = from.re(row)[i];
          double b = from.im(row)[i];
          re += a * to.re(row)[i] + b * to.im(row)[i];
          im += a * to.im(row)[i] - b * to.re(row)[i];
          power += a * a + b * b;
        }
      }
      return new Scale(re / power, im / power);
    }

    Scale negated() {
      return new Scale(-re, -im);
    }

    ComplexMatrix times(ComplexMatrix matrix) {
      return timesPlus(matrix, new ComplexMatrix(matrix.rows(), matrix.columns()));
    }

    ComplexMatrix timesPlus(ComplexMatrix matrix, ComplexMatrix offset) {
      ComplexMatrix sum = offset.copy();
      for (int row = 0; row < sum.rows(); row++) {
        for (int i = 0; i < sum.columns(); i++) {
          sum.re(row)[i] += re * matrix.re(row)[i] - im * matrix.im(row)[i];
          sum.im(row)[i] += re * matrix.im(row)[i] + im * matrix.re(row)[i];
        }
      }
      return sum;
    }
  }
}
