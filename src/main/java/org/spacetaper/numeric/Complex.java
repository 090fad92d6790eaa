package org.spacetaper.numeric;

/**
 * A complex number for inner loops: unlike that of Commons Math it carries no NaN or infinity
 * flags, so the compiler keeps it in registers.
 */
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);
  public static final Complex J = new Complex(0, 1);

  public static Complex of(double real) {
    return new Complex(real, 0);
  }

  /** The number of unit magnitude with this argument. */
  public static Complex phase(double radians) {
    return new Complex(Math.cos(radians), Math.sin(radians));
  }

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex plus(double real) {
    return new Complex(re + real, im);
  }

  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  /** This number times {@code j factor}. */
  public Complex timesJ(double factor) {
    return new Complex(-im * factor, re * factor);
  }

  public Complex over(Complex other) {
    return times(other.inverse());
  }

  public Complex inverse() {
    double norm = re * re + im * im;
    return new Complex(re / norm, -im / norm);
  }

  public Complex squared() {
    return times(this);
  }

  public Complex conjugate() {
    return new Complex(re, -im);
  }

  public double abs() {
    return Math.sqrt(re * re + im * im);
  }

  public double arg() {
    return Math.atan2(im, re);
  }

  public Complex exp() {
    return phase(im).times(Math.exp(re));
  }

  public Complex log() {
    return new Complex(Math.log(abs()), arg());
  }

  /** The root whose real part is not negative. */
  public Complex sqrt() {
    double larger = Math.sqrt((abs() + Math.abs(re)) / 2);
    if (larger == 0) {
      return ZERO;
    }
    double smaller = im / (2 * larger);
    return re >= 0
        ? new Complex(larger, smaller)
        : new Complex(Math.abs(smaller), Math.copySign(larger, im));
  }
}
