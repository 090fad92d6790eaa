package org.spacetaper.array;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;

/** Element centres on the array axis, in wavelengths and strictly ascending. */
public final class Layout {
  /** Positions closer than this, in wavelengths, count as the same. */
  public static final double TOLERANCE_WL = 1e-6;

  private final double[] x;

  private Layout(double[] x) {
    if (x.length == 0) {
      throw new InputException("a layout needs at least one element. Give its position.");
    }
    for (int n = 0; n < x.length; n++) {
      if (!Double.isFinite(x[n])) {
        throw new InputException("element " + (n + 1) + " has no finite position. Give a number.");
      }
      if (n > 0 && x[n] <= x[n - 1]) {
        throw new InputException(
            "element "
                + (n + 1)
                + " at "
                + Numbers.brief(x[n])
                + " wavelengths is not beyond element "
                + n
                + " at "
                + Numbers.brief(x[n - 1])
                + ". List distinct positions in ascending order.");
      }
    }
    this.x = x;
  }

  public static Layout of(double... positionsWl) {
    return new Layout(positionsWl.clone());
  }

  public static Layout of(List<Double> positionsWl) {
    return new Layout(positionsWl.stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** Equal gaps, centred on the origin. */
  public static Layout regular(int count, double spacingWl) {
    double[] x = new double[count];
    Arrays.setAll(x, n -> (n - (count - 1) / 2.0) * spacingWl);
    return new Layout(x);
  }

  public int count() {
    return x.length;
  }

  public double position(int element) {
    return x[element];
  }

  /** A copy of all positions. */
  public double[] positions() {
    return x.clone();
  }

  public List<Double> toList() {
    return Arrays.stream(x).boxed().toList();
  }

  /** The distance from an element to the next. */
  public double gap(int element) {
    return x[element + 1] - x[element];
  }

  /** From the first centre to the last. */
  public double length() {
    return x[x.length - 1] - x[0];
  }

  /** Halfway between the outer elements. */
  public double centre() {
    return (x[x.length - 1] + x[0]) / 2;
  }

  /** The same gaps, with the centre at the origin. */
  public Layout centred() {
    double centre = centre();
    return new Layout(Arrays.stream(x).map(position -> position - centre).toArray());
  }

  /** The same physical layout in wavelengths of a frequency that is {@code factor} times higher. */
  public Layout scaled(double factor) {
    return new Layout(Arrays.stream(x).map(position -> position * factor).toArray());
  }

  /** Whether the layout is its own mirror image about its centre. */
  public boolean isSymmetric() {
    double twiceCentre = 2 * centre();
    return IntStream.range(0, x.length)
        .allMatch(n -> Math.abs(x[n] + x[x.length - 1 - n] - twiceCentre) <= TOLERANCE_WL);
  }

  /** Whether the other layout is this one, perhaps moved as a whole along the axis. */
  public boolean hasSameGaps(Layout other) {
    double shift = other.centre() - centre();
    return other.count() == count()
        && IntStream.range(0, x.length)
            .allMatch(n -> Math.abs(other.x[n] - x[n] - shift) <= TOLERANCE_WL);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Layout that && Arrays.equals(x, that.x);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(x);
  }

  @Override
  public String toString() {
    return Arrays.toString(x);
  }
}
