package org.spacetaper.numeric;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Tables as one flat list of numbers, in which each is preceded by its size. */
public final class Packed {
  private final double[] numbers;
  private int next;

  /** A reader of these numbers. It throws {@link IllegalArgumentException} if they are damaged. */
  public Packed(double[] numbers) {
    require(Arrays.stream(numbers).allMatch(Double::isFinite));
    this.numbers = numbers;
  }

  public static void write(DoubleStream.Builder out, double[][] table) {
    out.add(table.length).add(table[0].length);
    Arrays.stream(table).flatMapToDouble(Arrays::stream).forEach(out);
  }

  public static void write(DoubleStream.Builder out, ComplexMatrix matrix) {
    write(out, matrix.realRows());
    write(out, matrix.imaginaryRows());
  }

  public static void require(boolean sound) {
    if (!sound) {
      throw new IllegalArgumentException("The stored numbers are damaged");
    }
  }

  public boolean hasMore() {
    return next < numbers.length;
  }

  public double number() {
    require(hasMore());
    return numbers[next++];
  }

  /** A whole number from 1 on, of things that are still to come. */
  public int count() {
    double count = number();
    require(count >= 1 && count <= numbers.length - next && count == Math.rint(count));
    return (int) count;
  }

  public double[][] table() {
    int rows = count();
    int columns = count();
    require((long) rows * columns <= numbers.length - next);
    double[][] table = new double[rows][];
    for (int row = 0; row < rows; row++, next += columns) {
      table[row] = Arrays.copyOfRange(numbers, next, next + columns);
    }
    return table;
  }

  public ComplexMatrix matrix() {
    double[][] re = table();
    double[][] im = table();
    require(re.length == im.length && re[0].length == im[0].length);
    return new ComplexMatrix(re, im, re[0].length);
  }
}
