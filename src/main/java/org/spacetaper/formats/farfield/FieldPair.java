package org.spacetaper.formats.farfield;

import org.apache.commons.math3.complex.Complex;

/** Two complex field components at right angles. */
public record FieldPair(Complex first, Complex second) {
  public static final FieldPair ZERO = new FieldPair(Complex.ZERO, Complex.ZERO);

  public FieldPair plus(FieldPair other) {
    return new FieldPair(first.add(other.first), second.add(other.second));
  }

  public FieldPair times(double factor) {
    return new FieldPair(first.multiply(factor), second.multiply(factor));
  }

  public FieldPair times(Complex factor) {
    return new FieldPair(first.multiply(factor), second.multiply(factor));
  }

  public FieldPair conjugate() {
    return new FieldPair(first.conjugate(), second.conjugate());
  }

  /** The inner product, with the other pair conjugated. */
  public Complex dot(FieldPair other) {
    return first.multiply(other.first.conjugate()).add(second.multiply(other.second.conjugate()));
  }

  /** The sum of the squared magnitudes. */
  public double power() {
    return dot(this).getReal();
  }

  /** The same field along axes that are turned from the first toward the second. */
  FieldPair turned(double angleDeg) {
    double cos = Math.cos(Math.toRadians(angleDeg));
    double sin = Math.sin(Math.toRadians(angleDeg));
    return new FieldPair(
        first.multiply(cos).add(second.multiply(sin)),
        second.multiply(cos).subtract(first.multiply(sin)));
  }
}
