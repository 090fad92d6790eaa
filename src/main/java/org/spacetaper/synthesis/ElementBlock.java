package org.spacetaper.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.spacetaper.array.ArrayState;
import org.spacetaper.array.Dimension;
import org.spacetaper.array.Element;
import org.spacetaper.numeric.cone.ConeProgram;

/** The tuned dimensions of the element, within their ranges and near an anchor. */
final class ElementBlock implements VariableBlock {
  /** A trust radius of one wavelength counts as this much change of the patterns or the match. */
  private static final double CHANGE_PER_WL = 3;

  private final int ports;
  private final List<Tuning.Range> allowed = new ArrayList<>();
  private final double[] scale;

  /**
   * Bounds the dimensions.
   *
   * @param lengths for each dimension, how much of it changes patterns or match by 1
   * @param reach how far each may go from the anchor, in those lengths
   */
  ElementBlock(
      int ports, List<Tuning.Range> ranges, Element anchor, double[] lengths, double reach) {
    this.ports = ports;
    scale = Arrays.stream(lengths).map(length -> CHANGE_PER_WL * length).toArray();
    for (int d = 0; d < ranges.size(); d++) {
      Tuning.Range range = ranges.get(d);
      double value = range.dimension().of(anchor).orElseThrow();
      allowed.add(
          new Tuning.Range(
              range.dimension(),
              range.clamp(value - reach * lengths[d]),
              range.clamp(value + reach * lengths[d])));
    }
  }

  @Override
  public int size() {
    return scale.length;
  }

  @Override
  public void constrain(ConeProgram program, int first, ArrayState at, double radius) {
    for (int d = 0; d < size(); d++) {
      double value = value(at, d);
      program.bound(
          first + d,
          Math.max(-1, (allowed.get(d).least() - value) / (radius * scale[d])),
          Math.min(1, (allowed.get(d).most() - value) / (radius * scale[d])));
    }
  }

  @Override
  public void reduce(Gradient gradient, double factor, double[] local, int first) {
    for (int d = 0; d < size(); d++) {
      local[first + d] = factor * scale[d] * gradient.byShared()[ports + d];
    }
  }

  @Override
  public void expand(double[] x, int first, double radius, double[] changes) {
    for (int d = 0; d < size(); d++) {
      changes[ports + d] = radius * scale[d] * x[first + d];
    }
  }

  @Override
  public ArrayState apply(ArrayState at, Increment step) {
    Map<Dimension, Double> values = new EnumMap<>(Dimension.class);
    for (int d = 0; d < size(); d++) {
      values.put(
          allowed.get(d).dimension(), allowed.get(d).clamp(value(at, d) + step.shared(ports + d)));
    }
    return at.with(Dimension.resize(at.tuned().orElseThrow(), values));
  }

  /** How far two states' elements are apart, in the units of the reach. */
  double travel(ArrayState from, ArrayState to) {
    return IntStream.range(0, size())
        .mapToDouble(d -> Math.abs(value(to, d) - value(from, d)) * CHANGE_PER_WL / scale[d])
        .max()
        .orElseThrow();
  }

  private double value(ArrayState state, int d) {
    return allowed.get(d).dimension().of(state.tuned().orElseThrow()).orElseThrow();
  }
}
