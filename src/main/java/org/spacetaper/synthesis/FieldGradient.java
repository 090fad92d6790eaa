package org.spacetaper.synthesis;

import org.spacetaper.numeric.Complex;

/** The derivatives of one complex value. */
record FieldGradient(Gradient re, Gradient im) {
  /** Adds a complex derivative, times a weight, by one shared quantity. */
  void addByShared(int index, Complex weight, double real, double imaginary) {
    re.byShared()[index] += weight.re() * real - weight.im() * imaginary;
    im.byShared()[index] += weight.re() * imaginary + weight.im() * real;
  }

  /** The same by one port's phase. */
  void addByPhase(int port, Complex weight, double real, double imaginary) {
    re.byPhase()[port] += weight.re() * real - weight.im() * imaginary;
    im.byPhase()[port] += weight.re() * imaginary + weight.im() * real;
  }

  /**
   * Makes these the derivatives of the value over a real scale, leaving that scale's factor out.
   */
  FieldGradient relativeTo(Complex value, Gradient relativeGrowth) {
    re.plus(-value.re(), relativeGrowth);
    im.plus(-value.im(), relativeGrowth);
    return this;
  }

  /** The derivatives of the value's magnitude. */
  Gradient ofMagnitude(Complex value) {
    double magnitude = Math.max(value.abs(), Double.MIN_NORMAL);
    return new Gradient(re.byShared().length, re.byPhase().length)
        .plus(value.re() / magnitude, re)
        .plus(value.im() / magnitude, im);
  }
}
