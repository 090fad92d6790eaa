package org.spacetaper.synthesis;

/** The derivatives of one complex field value. */
record FieldGradient(Gradient re, Gradient im) {
  /** All zero. */
  FieldGradient(int ports) {
    this(new Gradient(ports), new Gradient(ports));
  }
}
