package org.spacetaper.array;

import java.util.OptionalDouble;
import org.spacetaper.support.InputException;
import org.spacetaper.support.Key;
import org.spacetaper.support.Key.Unit;
import org.spacetaper.support.Kind;
import org.spacetaper.support.Numbers;

/** The radiator that stands at every position of the array. */
public sealed interface Element {
  /** The centre distance, in wavelengths, at which two neighbours touch; 0 without geometry. */
  default double footprintWl(double frequencyHz) {
    return 0;
  }

  /** One answer for each kind of element, so that a new kind does not compile until it has all. */
  interface Visitor<T> {
    T isotropic(Isotropic element);

    T cosine(Cosine element);

    T patch(Patch element);

    T dipole(Dipole element);

    T imported(Imported element);
  }

  /** Whether this is a point source, which has no coupling, match or gain by definition. */
  default boolean isIdeal() {
    return this instanceof Isotropic || this instanceof Cosine;
  }

  /** The visitor's answer for this kind of element. */
  <T> T accept(Visitor<T> visitor);

  /** The same hardware, described in wavelengths of a frequency that is so many times higher. */
  Element scaled(double factor);

  /** A point source without coupling. */
  @Kind(value = "isotropic", label = "Isotropic")
  record Isotropic() implements Element {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.isotropic(this);
    }

    @Override
    public Element scaled(double factor) {
      return this;
    }
  }

  /** A point source without coupling whose field is a power of the cosine of the angle. */
  @Kind(value = "cosine", label = "Cosine")
  record Cosine(
      @Key(
              label = "Exponent",
              min = 0,
              max = 20,
              fallback = "1",
              help = "The field is the cosine of the angle from broadside to this power.")
          double exponent)
      implements Element {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.cosine(this);
    }

    @Override
    public Element scaled(double factor) {
      return this;
    }
  }

  /** The plane of the patch pattern that holds the array axis. */
  enum Plane {
    /** The width lies along the array axis (x) and the feed is offset toward -y. */
    H,
    /** The resonant length lies along the array axis and the feed is offset toward -x. */
    E
  }

  /** A probe-fed rectangular patch on a grounded substrate. */
  @Kind(value = "patch", label = "Patch")
  record Patch(
      @Key(
              label = "Array plane",
              fallback = "\"H\"",
              help = "H: patches side by side. E: patches end to end along their resonant length.")
          Plane plane,
      @Key(
              label = "Width",
              unit = Unit.MILLIMETRE,
              min = 0.001,
              max = 10_000,
              help = "The side across the resonant direction.")
          double widthMm,
      @Key(
              label = "Resonant length",
              unit = Unit.MILLIMETRE,
              min = 0.001,
              max = 10_000,
              help = "The side along the resonant direction.")
          double lengthMm,
      @Key(
              label = "Substrate height",
              unit = Unit.MILLIMETRE,
              min = 0.001,
              max = 1000,
              help = "The distance from the ground to the patch.")
          double substrateHeightMm,
      @Key(
              label = "Permittivity",
              min = 1,
              max = 30,
              help = "Relative permittivity of the substrate.")
          double permittivity,
      @Key(
              label = "Loss tangent",
              min = 0,
              max = 0.2,
              fallback = "0",
              help = "Dielectric loss of the substrate.")
          double lossTangent,
      @Key(
              label = "Feed offset",
              unit = Unit.MILLIMETRE,
              min = 0,
              max = 10_000,
              help = "From the patch centre to the probe, along the resonant length.")
          double feedOffsetMm,
      @Key(
              label = "Probe radius",
              unit = Unit.MILLIMETRE,
              min = 0.0001,
              max = 100,
              help = "Radius of the feed pin.")
          double probeRadiusMm,
      @Key(
              label = "Port impedance",
              unit = Unit.OHM,
              min = 1,
              max = 1000,
              fallback = "50",
              help = "Source and load impedance of every port.")
          double portOhm)
      implements Element {
    public Patch {
      if (feedOffsetMm + probeRadiusMm >= lengthMm / 2) {
        throw InputException.atKey(
            "element.feedOffsetMm",
            "a probe of radius "
                + Numbers.brief(probeRadiusMm)
                + " mm at "
                + Numbers.brief(feedOffsetMm)
                + " mm from the centre is outside the patch, which ends at "
                + Numbers.brief(lengthMm / 2)
                + " mm. Reduce the offset or element.probeRadiusMm, or raise element.lengthMm.");
      }
      if (probeRadiusMm >= widthMm / 2) {
        throw InputException.atKey(
            "element.probeRadiusMm",
            "the probe is wider than the patch. Keep its radius below "
                + Numbers.brief(widthMm / 2)
                + " mm.");
      }
    }

    /** The patch's size along the array axis. */
    public double sizeXMm() {
      return plane == Plane.H ? widthMm : lengthMm;
    }

    /** The patch's size across the array axis. */
    public double sizeYMm() {
      return plane == Plane.H ? lengthMm : widthMm;
    }

    /** The probe's x, from the patch centre. */
    public double feedXMm() {
      return plane == Plane.H ? 0 : -feedOffsetMm;
    }

    /** The probe's y, from the patch centre. */
    public double feedYMm() {
      return plane == Plane.H ? -feedOffsetMm : 0;
    }

    @Override
    public double footprintWl(double frequencyHz) {
      return sizeXMm() / Wavelength.millimetres(frequencyHz);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.patch(this);
    }

    @Override
    public Element scaled(double factor) {
      return this;
    }
  }

  /** A centre-fed thin-wire dipole along y, in free space or above a ground plane at z = 0. */
  @Kind(value = "dipole", label = "Dipole")
  record Dipole(
      @Key(label = "Length", unit = Unit.WAVELENGTH, min = 0.02, max = 2, help = "From tip to tip.")
          double lengthWl,
      @Key(
              label = "Wire radius",
              unit = Unit.WAVELENGTH,
              min = 1e-6,
              max = 0.05,
              help = "Radius of the wire.")
          double radiusWl,
      @Key(
              label = "Port impedance",
              unit = Unit.OHM,
              min = 1,
              max = 1000,
              fallback = "50",
              help = "Source and load impedance of every port.")
          double portOhm,
      @Key(
              label = "Height over ground",
              unit = Unit.WAVELENGTH,
              min = 0.001,
              max = 10,
              help = "Height above an infinite ground plane. Leave empty for free space.")
          OptionalDouble heightWl)
      implements Element {
    public Dipole {
      if (radiusWl * 10 > lengthWl) {
        throw InputException.atKey(
            "element.radiusWl",
            "this is no thin wire. Keep the radius below a tenth of element.lengthWl.");
      }
      if (heightWl.isPresent() && heightWl.getAsDouble() <= radiusWl) {
        throw InputException.atKey(
            "element.heightWl", "the wire touches the ground. Raise it above element.radiusWl.");
      }
    }

    @Override
    public double footprintWl(double frequencyHz) {
      return 2 * radiusWl;
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.dipole(this);
    }

    @Override
    public Element scaled(double factor) {
      return new Dipole(
          lengthWl * factor,
          radiusWl * factor,
          portOhm,
          heightWl.stream().map(height -> height * factor).findAny());
    }
  }

  /** An element known only by its pattern files. */
  @Kind(value = "imported", label = "Imported patterns")
  record Imported() implements Element {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.imported(this);
    }

    @Override
    public Element scaled(double factor) {
      return this;
    }
  }
}
