package org.spacetaper.numeric.cone;

/** A mutable vector of the three-dimensional second-order cone's Jordan algebra. */
final class Triple {
  double head;
  double re;
  double im;

  void set(double newHead, double newRe, double newIm) {
    head = newHead;
    re = newRe;
    im = newIm;
  }

  void add(double factor, Triple other) {
    set(head + factor * other.head, re + factor * other.re, im + factor * other.im);
  }

  double dot(Triple other) {
    return head * other.head + re * other.re + im * other.im;
  }

  /** The length of the complex part. */
  double radius() {
    return Math.sqrt(re * re + im * im);
  }

  /** Positive inside the cone. */
  double determinant() {
    return head * head - re * re - im * im;
  }

  /** Becomes {@code factor} times v under the hyperbolic rotation that takes w to (1, 0, 0). */
  void setUnrotated(Triple w, Triple v, double factor) {
    double along = w.re * v.re + w.im * v.im;
    double shift = along / (1 + w.head) - v.head;
    set(
        factor * (w.head * v.head - along),
        factor * (v.re + shift * w.re),
        factor * (v.im + shift * w.im));
  }
}
