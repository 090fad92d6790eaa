package org.spacetaper.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.BeamFormer;
import org.spacetaper.array.Dimension;
import org.spacetaper.array.Element;
import org.spacetaper.array.Layout;
import org.spacetaper.array.PatternSet;
import org.spacetaper.array.PointPatterns;
import org.spacetaper.array.Scattering;
import org.spacetaper.numeric.ComplexMatrix;
import org.spacetaper.numeric.Loops;
import org.spacetaper.numeric.Products;

/**
 * A model near one element, linear in its tuned dimensions. Their derivatives are differences of
 * whole solutions at one layout, so that moving on costs no new coupling tables.
 */
final class ElementModel implements FieldModel {
  /** The step of a difference, as a share of the dimension or of its range, whichever is less. */
  private static final double OF_VALUE = 0.003;

  private static final double OF_RANGE = 0.02;

  /** The derivatives of one case's patterns and S matrix by one dimension. */
  private record Slope(ComplexMatrix field, Optional<ComplexMatrix> scattering) {}

  private final FieldModel model;
  private final List<Tuning.Range> ranges;
  private final Element anchor;

  /** For each dimension, one entry per case. */
  private final List<List<Slope>> slopes;

  private final double[] sensitivity;

  /** Linearises a model around a candidate that it has solved, whose element is a tuned one. */
  ElementModel(FieldModel model, List<Tuning.Range> ranges, Candidate at) {
    this.model = model;
    this.ranges = ranges;
    anchor = at.state().tuned().orElseThrow();
    slopes = Loops.map(ranges, range -> difference(range, at));
    sensitivity = slopes.stream().mapToDouble(each -> sensitivity(each, at)).toArray();
  }

  private List<Slope> difference(Tuning.Range range, Candidate at) {
    double value = range.dimension().of(anchor).orElseThrow();
    double span = range.most() - range.least();
    double size = Math.min(OF_RANGE * span, OF_VALUE * Math.max(value, span));
    double step = value + size <= range.most() ? size : -size;
    List<PointPatterns> moved =
        model.patterns(
            at.state().with(Dimension.resize(anchor, Map.of(range.dimension(), value + step))));
    return IntStream.range(0, moved.size())
        .mapToObj(
            c -> {
              PatternSet from = at.cases().get(c).patterns();
              PatternSet to = moved.get(c).patterns();
              return new Slope(
                  quotient(to.sharedField(), from.sharedField(), step),
                  to.scattering()
                      .map(
                          s ->
                              quotient(
                                  s.sharedMatrix(),
                                  from.scattering().orElseThrow().sharedMatrix(),
                                  step)));
            })
        .toList();
  }

  private static ComplexMatrix quotient(ComplexMatrix to, ComplexMatrix from, double step) {
    return new ComplexMatrix(to.rows(), to.columns()).plus(1 / step, to.plus(-1, from));
  }

  /** The largest relative change of the patterns, or change of a port's S, per unit of length. */
  private static double sensitivity(List<Slope> cases, Candidate at) {
    double most = 0;
    for (int c = 0; c < cases.size(); c++) {
      most =
          Math.max(
              most, norm(cases.get(c).field()) / norm(at.cases().get(c).patterns().sharedField()));
      most =
          Math.max(
              most, cases.get(c).scattering().map(s -> norm(s) / Math.sqrt(s.rows())).orElse(0.0));
    }
    return most;
  }

  private static double norm(ComplexMatrix matrix) {
    return Math.sqrt(
        Stream.of(matrix.realRows(), matrix.imaginaryRows())
            .flatMap(Arrays::stream)
            .flatMapToDouble(Arrays::stream)
            .map(v -> v * v)
            .sum());
  }

  /** The variables of the dimensions; each may change patterns or match by at most the reach. */
  ElementBlock block(int ports, double reach) {
    double[] lengths = new double[ranges.size()];
    Arrays.setAll(
        lengths,
        d -> 1 / Math.max(sensitivity[d], 0.5 / (ranges.get(d).most() - ranges.get(d).least())));
    return new ElementBlock(ports, ranges, anchor, lengths, reach);
  }

  @Override
  public List<Solved> solve(ArrayState state) {
    Element element = state.tuned().orElseThrow();
    double[] moves =
        ranges.stream()
            .mapToDouble(
                range ->
                    range.dimension().of(element).orElseThrow()
                        - range.dimension().of(anchor).orElseThrow())
            .toArray();
    List<Solved> solved = model.solve(state.with(anchor));
    return IntStream.range(0, solved.size())
        .mapToObj(
            c -> moved(solved.get(c), slopes.stream().map(each -> each.get(c)).toList(), moves))
        .toList();
  }

  private static Solved moved(Solved solved, List<Slope> slopes, double[] moves) {
    PatternSet own = solved.patterns();
    ComplexMatrix field = own.sharedField();
    Optional<Scattering> scattering = own.scattering();
    for (int d = 0; d < moves.length; d++) {
      double move = moves[d];
      Slope slope = slopes.get(d);
      field = field.plus(move, slope.field());
      scattering =
          scattering.map(
              s ->
                  new Scattering(
                      s.sharedMatrix().plus(move, slope.scattering().orElseThrow()),
                      s.referenceOhm()));
    }
    return new Solved(
        solved.predicted(field, own.gainScaled(), scattering),
        solved.coupling().map(coupling -> new WithDimensions(coupling, solved, slopes)));
  }

  /** Adds a row for each dimension to the slopes by the positions. */
  private record WithDimensions(CouplingJacobian byPositions, Solved solved, List<Slope> dimensions)
      implements CouplingJacobian {
    @Override
    public List<ComplexMatrix> slopes(ComplexMatrix weights) {
      Layout layout = solved.patterns().layout();
      return stacked(
          byPositions.slopes(weights),
          dimensions.stream()
              .map(
                  slope ->
                      BeamFormer.fields(
                          weights,
                          BeamFormer.placed(
                              layout,
                              solved.predicted(slope.field(), false, Optional.empty()).patterns())))
              .toList());
    }

    @Override
    public List<ComplexMatrix> reflectionSlopes(ComplexMatrix weights) {
      return solved.patterns().scattering().isEmpty()
          ? List.of()
          : stacked(
              byPositions.reflectionSlopes(weights),
              dimensions.stream()
                  .map(slope -> Products.of(weights, slope.scattering().orElseThrow().transposed()))
                  .toList());
    }

    private static List<ComplexMatrix> stacked(
        List<ComplexMatrix> perBeam, List<ComplexMatrix> perDimension) {
      return IntStream.range(0, perBeam.size())
          .mapToObj(
              beam ->
                  perDimension.stream()
                      .map(rows -> rows.rowRange(beam, beam + 1))
                      .reduce(perBeam.get(beam), ComplexMatrix::above))
          .toList();
    }
  }
}
