package org.spacetaper.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Numbers;

/**
 * Element centres in wavelengths. Those of a line lie on the x axis and ascend strictly; those in a
 * plane come in any order.
 */
public final class Layout {
  /** Positions closer than this, in wavelengths, count as the same. */
  public static final double TOLERANCE_WL = 1e-6;

  private final double[] x;

  /** Empty for a line. */
  private final double[] y;

  private Layout(double[] x) {
    this(x, new double[0]);
  }

  private Layout(double[] x, double[] y) {
    if (x.length == 0) {
      throw new InputException("a layout needs at least one element. Give its position.");
    }
    for (int n = 0; n < x.length; n++) {
      if (!Double.isFinite(x[n]) || (y.length > 0 && !Double.isFinite(y[n]))) {
        throw new InputException("element " + (n + 1) + " has no finite position. Give a number.");
      }
      if (y.length == 0 && n > 0 && x[n] <= x[n - 1]) {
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
    this.y = y;
  }

  public static Layout of(double... positionsWl) {
    return new Layout(positionsWl.clone());
  }

  public static Layout of(List<Double> positionsWl) {
    return new Layout(positionsWl.stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** Centres in a plane. */
  public static Layout planar(double[] xWl, double[] yWl) {
    if (xWl.length != yWl.length) {
      throw new InputException(
          "there are "
              + xWl.length
              + " positions in x, but "
              + yWl.length
              + " in y. Give both for each element.");
    }
    return new Layout(xWl.clone(), yWl.clone());
  }

  /** Equal gaps, centred on the origin. */
  public static Layout regular(int count, double spacingWl) {
    double[] x = new double[count];
    Arrays.setAll(x, n -> (n - (count - 1) / 2.0) * spacingWl);
    return new Layout(x);
  }

  /** Rows along x, centred on the origin and numbered from -y. The last row may be shorter. */
  public static Layout grid(int count, int rows, double spacingWl) {
    int columns = (count + rows - 1) / rows;
    int used = (count + columns - 1) / columns;
    return new Layout(
        IntStream.range(0, count)
            .mapToDouble(n -> (n % columns - (columns - 1) / 2.0) * spacingWl)
            .toArray(),
        IntStream.range(0, count)
            .mapToDouble(n -> (Math.floorDiv(n, columns) - (used - 1) / 2.0) * spacingWl)
            .toArray());
  }

  public int count() {
    return x.length;
  }

  public boolean isPlanar() {
    return y.length > 0;
  }

  /** An element's x. */
  public double position(int element) {
    return x[element];
  }

  /** An element's y. */
  public double positionY(int element) {
    return isPlanar() ? y[element] : 0;
  }

  /** A copy of all positions. */
  public double[] positions() {
    return x.clone();
  }

  /** A copy of all y; zeros for a line. */
  public double[] positionsY() {
    return Arrays.copyOf(y, x.length);
  }

  /** The distance between two centres. */
  public double distance(int one, int other) {
    return Math.hypot(x[one] - x[other], positionY(one) - positionY(other));
  }

  /** From a centre to one of another layout. */
  public double distance(int element, Layout other, int its) {
    return Math.hypot(x[element] - other.x[its], positionY(element) - other.positionY(its));
  }

  /** Between the centres of the two nearest elements. */
  public double leastDistance() {
    return new Footprint(0, 0).narrowestGap(this);
  }

  /** The same centres, as a layout in a plane. */
  public Layout inPlane() {
    return isPlanar() ? this : new Layout(x, positionsY());
  }

  public List<Double> toList() {
    return Arrays.stream(x).boxed().toList();
  }

  /** The distance from an element of a line to the next. */
  public double gap(int element) {
    if (isPlanar()) {
      throw new IllegalStateException("Elements in a plane have no next one");
    }
    return x[element + 1] - x[element];
  }

  /** The extent of the centres along x. */
  public double length() {
    return outermost(x, 1) - outermost(x, -1);
  }

  /** The extent of the centres along y. */
  public double width() {
    return outermost(y, 1) - outermost(y, -1);
  }

  /** The x halfway between the outer elements. */
  public double centre() {
    return (outermost(x, 1) + outermost(x, -1)) / 2;
  }

  /** The y halfway between the outer elements. */
  public double centreY() {
    return (outermost(y, 1) + outermost(y, -1)) / 2;
  }

  private double outermost(double[] values, int side) {
    if (values.length == 0) {
      return 0;
    }
    double outermost = values[side > 0 ? values.length - 1 : 0];
    for (int n = 0; isPlanar() && n < values.length; n++) {
      outermost = side * values[n] > side * outermost ? values[n] : outermost;
    }
    return outermost;
  }

  /** The same gaps, with the centre at the origin. */
  public Layout centred() {
    double centre = centre();
    double centreY = centreY();
    return mapped(position -> position - centre, position -> position - centreY);
  }

  /** The same physical layout in wavelengths of a frequency that is {@code factor} times higher. */
  public Layout scaled(double factor) {
    return mapped(position -> position * factor, position -> position * factor);
  }

  private Layout mapped(DoubleUnaryOperator ofX, DoubleUnaryOperator ofY) {
    return new Layout(Arrays.stream(x).map(ofX).toArray(), Arrays.stream(y).map(ofY).toArray());
  }

  /**
   * Whether the layout is its own mirror image about its centre; in a plane, both in x and in y.
   */
  public boolean isSymmetric() {
    return mirrors(true).isPresent() && mirrors(false).isPresent();
  }

  /** For each element, the one at its mirror image in x or else in y; absent if any has none. */
  public Optional<List<Integer>> mirrors(boolean inX) {
    double twiceCentre = 2 * centre();
    double twiceCentreY = 2 * centreY();
    List<Integer> mirrors = new ArrayList<>();
    for (int n = 0; n < x.length; n++) {
      double mirrorX = inX ? twiceCentre - x[n] : x[n];
      double mirrorY = inX ? positionY(n) : twiceCentreY - positionY(n);
      IntStream others =
          isPlanar() ? IntStream.range(0, x.length) : IntStream.of(inX ? x.length - 1 - n : n);
      others
          .filter(m -> isZero(x[m] - mirrorX) && isZero(positionY(m) - mirrorY))
          .findFirst()
          .ifPresent(mirrors::add);
    }
    return mirrors.size() == x.length ? Optional.of(mirrors) : Optional.empty();
  }

  /** Whether the other layout is this one, perhaps moved as a whole. */
  public boolean hasSameGaps(Layout other) {
    double shift = other.centre() - centre();
    double shiftY = other.centreY() - centreY();
    return other.count() == count()
        && IntStream.range(0, x.length)
            .allMatch(
                n ->
                    isZero(other.x[n] - x[n] - shift)
                        && isZero(other.positionY(n) - positionY(n) - shiftY));
  }

  private static boolean isZero(double lengthWl) {
    return Math.abs(lengthWl) <= TOLERANCE_WL;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Layout that && Arrays.equals(x, that.x) && Arrays.equals(y, that.y);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(x) + Arrays.hashCode(y);
  }

  @Override
  public String toString() {
    return Arrays.toString(x) + (isPlanar() ? Arrays.toString(y) : "");
  }
}
