package org.spacetaper.formats.folder;

import org.apache.commons.math3.complex.Complex;
import org.spacetaper.formats.farfield.FieldPair;

/** The component of the far field that counts as co-polar. */
public enum Polarisation {
  AUTO("auto"),
  /** In the plane of the array axis and broadside: E-theta for an array along x that faces z. */
  IN_PLANE("in the scan plane"),
  /** At right angles to that plane: E-phi for the same array. */
  ACROSS("across the scan plane"),
  SLANT_PLUS("slanted +45°"),
  SLANT_MINUS("slanted -45°"),
  RIGHT_HAND("right-hand circular"),
  LEFT_HAND("left-hand circular");

  private static final double HALF_POWER = Math.sqrt(0.5);

  private final String description;

  Polarisation(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }

  /** This component of a field that is given in the scan plane and across it. */
  Complex of(FieldPair field) {
    return switch (this) {
      case AUTO, IN_PLANE -> field.first();
      case ACROSS -> field.second();
      case SLANT_PLUS -> mixed(field, Complex.ONE);
      case SLANT_MINUS -> mixed(field, Complex.ONE.negate());
      case RIGHT_HAND -> mixed(field, Complex.I);
      case LEFT_HAND -> mixed(field, Complex.I.negate());
    };
  }

  private static Complex mixed(FieldPair field, Complex weight) {
    return field.first().add(field.second().multiply(weight)).multiply(HALF_POWER);
  }
}
